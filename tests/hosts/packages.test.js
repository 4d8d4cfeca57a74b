// The npm package and the crate, as their users get them.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { readmeExample, run, useScratch, writeFiles } from "../support/scratch.js";
import { paper, shown, useSite } from "../support/site.js";

const scratch = useScratch();
const app = path.join(scratch, "app");
const site = useSite({ "/app/": path.join(app, "dist") });

before(() => {
  writeFiles(app, {
    "package.json": '{"type": "module", "private": true}',
    "index.html":
      '<!doctype html><title>App</title><link rel="icon" href="data:,"><septet-explorer code="de"></septet-explorer><script type="module" src="/main.ts"></script>',
    "main.ts": `import { encode, init } from "septet";
      await init();
      const explorer = document.querySelector("septet-explorer")!;
      explorer.addEventListener("septet-select", (event) => (document.title = event.detail.name));
      explorer.bytes = encode("Größe", { code: "de" });
      // @ts-expect-error The declarations know the devices.
      export const misuse = () => encode("", { device: "plotter" });`,
    "readme.js": readmeExample("js"),
  });
  const tarball = run(`npm pack --silent --pack-destination ${app}`, "dist").trim();
  run(`npm install --no-audit ./${tarball} vite@8`, app);
});

test("the README's script runs in Node", () => {
  assert.equal(run("node readme.js", app), "parity\n/?!\n");
});

test("the declarations check a TypeScript app", () => {
  const tsc = path.resolve("node_modules/.bin/tsc");
  assert.equal(run(`${tsc} --noEmit --strict --target es2022 --module nodenext main.ts`, app), "");
});

test("the element works in a Vite app, built and in development", async (context) => {
  run("npx vite build --base ./", app);
  assert.equal(await paper(await site.open("app/")), "Größe");

  const vite = await import(pathToFileURL(path.join(app, "node_modules/vite/dist/node/index.js")));
  const server = await (
    await vite.createServer({ root: app, logLevel: "error", server: { host: "127.0.0.1" } })
  ).listen();
  context.after(() => server.close());
  const page = await site.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  await shown(page);
  assert.equal(await paper(page), "Größe");
  await page.close();
});

test("installed from its git URL, the package is built and works", () => {
  const user = path.join(scratch, "from-git");
  writeFiles(user, { "package.json": '{"type": "module"}', "readme.js": readmeExample("js") });
  // The crates that it depends on need not be compiled again.
  const env = { PATH: process.env.PATH_WITHOUT_TOOLS, CARGO_TARGET_DIR: path.resolve("target") };
  run(`npm install --no-audit git+${pathToFileURL(".")}`, user, env);
  assert.equal(run("node readme.js", user), "parity\n/?!\n");
  for (const file of ["septet.d.ts", "septet.wasm", "septet-standalone.js"])
    assert.ok(fs.existsSync(path.join(user, "node_modules/septet/dist", file)), file);
});

test("the package and the crate have one version", () => {
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  assert.ok(fs.readFileSync("Cargo.toml", "utf8").includes(`\nversion = "${version}"\n`));
});

test("the crate passes cargo package", () => {
  run("cargo package --locked --allow-dirty", ".");
  assert.match(run("cargo package --list --allow-dirty", "."), /^src\/lib\.rs$/m);
});

test("as a git dependency the crate builds without yew, and runs the README's example", () => {
  const user = path.join(scratch, "user");
  writeFiles(user, {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nseptet = { git = "${pathToFileURL(".")}" }\n`,
    "src/main.rs": readmeExample("rust"),
  });
  // A user needs none of the wasm tools. Debian's Cargo, which is among them, fails on git dependencies.
  const plain = { PATH: process.env.PATH_WITHOUT_TOOLS };
  assert.equal(run("cargo run -q", user, plain), "Größe\n");
  assert.doesNotMatch(run("cargo tree", user, plain), /yew|wasm-bindgen/);
});
