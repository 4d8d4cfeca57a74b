// The element in somebody else's page.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../support/server.js";
import {
  button,
  bytesOf,
  cell,
  eventually,
  hostPage,
  input,
  paper,
  says,
  selected,
  shown,
  useSite,
} from "../support/site.js";

const site = useSite();
const TAG = '<septet-explorer input="Hi"></septet-explorer>';
const element = (page) => page.locator("septet-explorer").first();

test("twenty elements keep their own state and share one download", async () => {
  const tags = Array.from(
    { length: 20 },
    (_, index) => `<septet-explorer panels="table" select="${65 + index}"></septet-explorer>`,
  );
  const page = await site.host(tags.join(""), '<script type="module" src="../septet.js?again"></script>');
  await cell(page, "7/1").nth(1).click();
  const chosen = () => page.locator(".grid [aria-selected=true] .graphic").allTextContents();
  await eventually(chosen, [..."AqCDEFGHIJKLMNOPQRST"]);
  const downloads = await page.evaluate(
    () => performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm")).length,
  );
  assert.equal(downloads, 1);
});

for (const width of [320, 900]) {
  test(`every view and choice of panels fits a column of ${width} px, whatever the root font size`, async () => {
    const names = ["table", "character", "stream", "device"];
    const choices = Array.from({ length: 15 }, (_, bits) =>
      names.filter((_, index) => ((bits + 1) >> index) & 1),
    );
    const tags = choices.map((panels) => `<septet-explorer panels="${panels.join(" ")}"></septet-explorer>`);
    tags.push(...["inspect", "device"].map((view) => `<septet-explorer view="${view}"></septet-explorer>`));
    const page = await site.host(
      `<div style="width:${width}px">${tags.join("")}</div>`,
      "<style>html{font-size:125%}</style>",
    );
    await eventually(() => page.locator(".panel").count(), 37);
    const faults = await page
      .locator(".septet, .panel, .cell")
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className),
      );
    assert.deepEqual(faults, []);
  });
}

test("attributes are live, and a bad one gives a message in its own element", async () => {
  const page = await site.host(TAG + TAG);
  await element(page).evaluate((explorer) => {
    explorer.setAttribute("input", "5B");
    explorer.setAttribute("format", "hex");
    explorer.setAttribute("code", "DE");
    explorer.setAttribute("device", "plotter");
  });
  await eventually(() => paper(element(page)), "Ä");
  assert.deepEqual(await page.getByRole("alert").allTextContents(), [
    "device cannot be “plotter”. It takes printer, display, model33.Dismiss",
    "",
  ]);
  await element(page).evaluate((explorer) =>
    ["device", "code"].forEach((name) => explorer.removeAttribute(name)),
  );
  await eventually(() => paper(element(page)), "[");
  assert.equal(await page.locator(".complaint").count(), 0);
});

test("bytes, feed and the events, also before the element is defined or loaded", async () => {
  const early = `<script>
    const explorer = document.querySelector("septet-explorer");
    explorer.bytes = Uint8Array.of(65);
    customElements.whenDefined("septet-explorer").then(() => explorer.feed(Uint8Array.of(0, 13)));
    window.events = [];
    for (const type of ["septet-select", "septet-change"]) addEventListener(type, ({ detail }) => events.push(detail));
  </script>`;
  const page = await site.host(`<septet-explorer></septet-explorer>${early}`);
  await element(page).evaluate((explorer) => explorer.feed(Uint8Array.of(10, 66)));
  await eventually(() => paper(page), "A\nB");
  assert.deepEqual(await bytesOf(page), [65, 0, 13, 10, 66]);
  await page.locator('[data-offset="2"]').click();
  const [fed, select, change] = await page.evaluate(() => window.events);
  assert.ok(fed.changed.includes("bytes"));
  assert.deepEqual(select, {
    value: 13,
    position: "0/13",
    name: "CARRIAGE RETURN",
    acronym: "CR",
    offset: 2,
  });
  assert.deepEqual(change, { changed: ["select", "range"] });
});

test("a bad value set before the upgrade gives an error and a working element", async () => {
  const page = await site.host(
    `${TAG}<script>document.querySelector("septet-explorer").bytes = [65];</script>`,
  );
  await says(page, ".complaint", /bytes was not set. Bytes must be a Uint8Array/);
  assert.equal(await paper(page), "Hi");
  assert.match(site.errors.splice(0).join(), /Uint8Array/);
});

test("its styles and its state follow it into a frame and back", async () => {
  const page = await site.host(`${TAG}<iframe width="900" height="900"></iframe>`);
  await page.evaluate(() =>
    frames[0].document.body.append((window.kept = document.querySelector("septet-explorer"))),
  );
  const check = async (place, position) => {
    await cell(place, position).click();
    await eventually(
      () => cell(place, position).evaluate((box) => getComputedStyle(box).backgroundColor),
      "rgb(31, 85, 196)",
    );
    assert.equal(await paper(place), "Hi");
  };
  await check(page.frameLocator("iframe"), "4/1");
  await page.evaluate(() => document.body.append(window.kept));
  await check(page, "4/2");
});

test("it takes its host's font and fetches none", async () => {
  const page = await site.host(TAG, "<style>body{font-family:cursive}</style>");
  for (const selector of ["h2", ".button", ".meaning"])
    assert.equal(
      await page
        .locator(selector)
        .first()
        .evaluate((box) => getComputedStyle(box).fontFamily),
      "cursive",
    );
  const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.deepEqual(
    fetched.filter((name) => !/septet\.(js|wasm)$|favicon/.test(name)),
    [],
  );
});

test("moving keeps it running; removing stops its timers; putting it back restores it", async () => {
  const counting = `<script>
    window.timers = new Set();
    const [start, stop] = [setInterval, clearInterval];
    window.setInterval = (...parameters) => { const id = start(...parameters); timers.add(id); return id; };
    window.clearInterval = (id) => { timers.delete(id); stop(id); };
  </script>`;
  const page = await site.host(
    `<septet-explorer speed="2" input="${"x".repeat(500)}"></septet-explorer><aside></aside>`,
    counting,
  );
  const timers = () => page.evaluate(() => window.timers.size);
  await button(page, "Play").click();
  await element(page).evaluate((explorer) =>
    document.querySelector("aside").append((window.kept = explorer)),
  );
  await eventually(() => paper(page), /^xx+$/);
  assert.equal(await timers(), 1);
  await page.evaluate(() => window.kept.remove());
  await eventually(timers, 0);
  await page.evaluate(() => document.body.append(window.kept));
  await button(page, "Pause").click();
  assert.equal((await bytesOf(page)).length, 500);
});

test("it leaves the host's URL, storage, head, focus, scroll and shortcuts alone", async () => {
  const listen =
    '<script>window.keys = 0; for (const type of ["keydown", "keypress", "keyup"]) document.addEventListener(type, () => keys++);</script>';
  const page = await site.host(
    `<input autofocus><div style="height:2000px"></div><septet-explorer range="2"></septet-explorer>`,
    listen,
  );
  const host = () =>
    page.evaluate(() => [
      location.href,
      history.length,
      localStorage.length,
      sessionStorage.length,
      document.cookie,
      document.head.innerHTML,
      document.adoptedStyleSheets.length,
      window.keys,
    ]);
  const before = await host();
  await element(page).evaluate((explorer) => explorer.feed(new Uint8Array(5000).fill(10)));
  await says(page, ".panel.device .status", /line 5001/);
  assert.deepEqual(await page.evaluate(() => [document.activeElement.localName, scrollY]), ["input", 0]);
  await cell(page, "4/1").click();
  await page.keyboard.type("s/");
  await input(page).pressSequentially("s?");
  assert.equal(await selected(page), "2/15");
  assert.deepEqual(await host(), before);
});

test("it follows the host's theme and its toggles, and takes custom properties", async () => {
  const style =
    "<style>.night{color:oklch(90% 0 0);background:#111} septet-explorer{--septet-accent:rgb(200,0,0)}</style>";
  const page = await site.host(TAG, style, { colorScheme: "dark" });
  const background = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((box) => getComputedStyle(box).backgroundColor);
  assert.equal(await background(".panel"), "rgb(255, 255, 255)");
  await page.evaluate(() => document.body.classList.add("night"));
  await eventually(() => background(".panel"), "rgb(27, 30, 35)");
  await element(page).evaluate((explorer) => explorer.setAttribute("theme", "light"));
  await eventually(() => background(".panel"), "rgb(255, 255, 255)");
  assert.equal(await background(".cell[aria-selected=true]"), "rgb(200, 0, 0)");
});

test("the site works from a sub-path, under a strict policy, with the wrong type for wasm, in a frame", async (context) => {
  const headers = { "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const strict = await serve({ "/a/b/": "dist" }, { headers, types: { ".wasm": "text/plain" } });
  context.after(strict.close);
  strict.pages.set(
    "/index.html",
    hostPage('<iframe width="1300" height="740" src="a/b/#device=display&input=%1B%5B31mred"></iframe>'),
  );
  const page = await site.newPage();
  await page.goto(strict.url);
  const red = page.frameLocator("iframe").locator(".line mark");
  await eventually(() => red.evaluate((run) => getComputedStyle(run).color), "rgb(244, 112, 103)");
});

test("it loads from another origin", async (context) => {
  const other = await serve({ "/v1/": "dist" }, { headers: { "Access-Control-Allow-Origin": "*" } });
  context.after(other.close);
  site.pages.set(
    "/remote.html",
    hostPage(TAG, `<script type="module" src="${other.url}/v1/septet.js"></script>`),
  );
  assert.equal(await paper(await site.open("remote.html")), "Hi");
});

test("the single-file build works from disk", async (context) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "septet-"));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  fs.copyFileSync("dist/septet-standalone.js", path.join(folder, "one.js"));
  fs.writeFileSync(path.join(folder, "page.html"), hostPage(TAG, '<script src="one.js"></script>'));
  const page = await site.newPage();
  await page.goto(pathToFileURL(path.join(folder, "page.html")).href);
  await shown(page);
  assert.equal(await paper(page), "Hi");
  assert.equal(await page.evaluate(() => window.septet.lookup("^]")[0].acronym), "GS");
});

test("if the wasm cannot load, the fallback stays, with a line saying why", async () => {
  site.pages.set(
    "/broken.html",
    hostPage(
      "<septet-explorer><p>ESC is 1/11.</p></septet-explorer>",
      '<script type="module" src="septet.js"></script>',
    ),
  );
  const page = await site.newPage();
  await page.route("**/septet.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site.url}/broken.html`);
  await says(page, ".failure", /could not load.*septet\.wasm answered with status 404/);
  assert.ok(await page.getByText("ESC is 1/11.").isVisible());
  assert.match(site.errors.splice(0).join(), /404/);
});
