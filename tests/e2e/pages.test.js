// The static pages: their links, what they say without scripts, and their escapes against the real languages.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { violations } from "../support/axe.js";
import { run, useScratch, writeFiles } from "../support/scratch.js";
import { eventually, fromMenu, selected, shown, startAll, useSite } from "../support/site.js";

const site = useSite({ "/any/path/": "dist" });
const scratch = useScratch();
const url = (page) => `${site.url}/any/path/${page}`;
const PAGES = fs
  .readdirSync("dist", { recursive: true })
  .filter((file) => path.basename(file) === "index.html")
  .map((file) => file.replace("index.html", ""));
const source = (page) => fs.readFileSync(path.join("dist", page, "index.html"), "utf8");
const VALUES = Array.from({ length: 128 }, (_, value) => value);
const pageOf = (value) => `char/${value.toString(16).padStart(2, "0")}/`;
const unescaped = (html) =>
  html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");

test("each position and each code has a page, with a title and a description of its own", () => {
  assert.deepEqual(PAGES.filter((page) => /^char\/./.test(page)).toSorted(), VALUES.map(pageOf));
  assert.equal(PAGES.filter((page) => /^code\/./.test(page)).length, 42);
  for (const pattern of [/<title>(.{10,}?)<\/title>/, /name="description"\s+content="([^"]{30,})"/])
    assert.equal(new Set(PAGES.map((page) => pattern.exec(source(page))[1])).size, PAGES.length);
  for (const value of VALUES) assert.match(source(pageOf(value)), /met today<\/h2><p>.{30}/);
});

test("every link is relative and leads somewhere, and every page can be reached", () => {
  const reached = new Set([""]);
  for (const page of reached) {
    for (const [, link] of source(page).matchAll(/ (?:href|src)="([^"]*)"/g)) {
      const target = new URL(unescaped(link), `file:///root/${page}`).pathname;
      assert.ok(
        target.startsWith("/root/") && fs.existsSync(target.replace("/root", "dist")),
        `${link} in ${page}`,
      );
      if (target.endsWith("/")) reached.add(target.slice("/root/".length));
    }
  }
  assert.deepEqual([...reached].toSorted(), PAGES.toSorted());
});

test("each escape gives its character in its language", () => {
  const literals = (language, values = VALUES) =>
    values.map((value) =>
      unescaped(source(pageOf(value)).split(`<dt>${language}</dt><dd><code>`)[1].split("</code>")[0]),
    );
  writeFiles(scratch, {
    "a.c": `#include <stdio.h>\nint main() { ${literals("C, C++, Go")
      .map((text) => `putchar(${text});`)
      .join("")} }`,
    "a.rs": `fn main() { print!("{}", String::from_iter([${literals("Rust")}])) }`,
    "a.py": `print(${literals("Python").join("+")}, end="")`,
    "a.js": `process.stdout.write(${literals("JavaScript").join("+")})`,
    "a.sh": `${literals("Bash", [0])}; printf %s ${literals("Bash", VALUES.slice(1)).join(" ")}`,
  });
  const all = String.fromCharCode(...VALUES);
  for (const command of [
    "cc a.c && ./a.out",
    "rustc --edition 2021 a.rs && ./a",
    "python3 a.py",
    "node a.js",
    "bash a.sh",
  ])
    assert.equal(run(command, scratch), all, command);
  assert.equal(JSON.parse(`[${literals("JSON")}]`).join(""), all);
  assert.equal(decodeURIComponent(literals("URL").join("")), all);
  assert.match(all, new RegExp(`^${literals("Regular expression").join("")}$`));
});

test("a character's page reads without scripts, and leads to its neighbours", async () => {
  const page = await site.newPage({ javaScriptEnabled: false });
  await page.goto(url("char/1d/"));
  assert.match(await page.title(), /^0x1D: Group separator \(GS\), ASCII 29/);
  const text = await page.locator("main").innerText();
  for (const fact of [
    "0o035",
    "0011101",
    "1/13",
    "Ctrl-]",
    "'\\x1D'",
    "S5",
    "barcode scanner",
    "X3.4-1986 7.20",
  ])
    assert.ok(text.includes(fact), fact);
  await page.locator("[rel=next]").click();
  assert.equal(await page.locator("h1").textContent(), "Record separator (RS)");
  await page.goto(url("char/7c/"));
  await page.getByRole("row", { name: /^ö/ }).getByRole("link", { name: "German" }).click();
  assert.match(await page.locator("main").innerText(), /DIN 66003[^]*ESC \( K[^]*7\/14\s+ß/);
});

test("the explorer and the pages lead to each other, and the theme goes along", async () => {
  const page = await site.newPage();
  const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
  await page.goto(url("#select=ESC"));
  await shown(page);
  await fromMenu(page, "Tools", "Dark");
  await page.getByRole("link", { name: "Its page" }).click();
  await page.waitForURL(url("char/1b/"));
  await eventually(scheme, "dark");
  await page.locator("[rel=next]").click();
  await page.getByLabel("Theme").selectOption("light");
  await page.getByRole("link", { name: "Open it in the explorer" }).click();
  await shown(page);
  assert.deepEqual([await selected(page), await scheme()], ["1/12", "light"]);
  for (const [name, target] of [
    ["Learn", "learn/"],
    ["Keys", "help/"],
    ["About this code", "code/ascii-1986/"],
  ]) {
    const link = page.getByRole("link", { name, exact: true });
    assert.equal(await link.evaluate(({ href }) => href), url(target));
  }
});

const SAMPLE = [
  ...PAGES.filter((page) => /^(learn|help)/.test(page)),
  ...["char/", "char/00/", "char/20/", "char/7c/", "code/", "code/ascii-1963/", "code/cn/", "code/basic/"],
];

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test(`no violations and no sideways scrolling: ${colorScheme}, ${width} px`, async () => {
    const page = await site.newPage({ colorScheme, viewport: { width, height: 768 } });
    for (const name of SAMPLE) {
      await page.goto(url(name));
      await startAll(page);
      assert.deepEqual(await violations(page), [], name);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
    }
  });
}
