// What authors use: fewer controls, a late start, Undo from a script, and Share's builder.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, clipboard, eventually, hostPage, paper, shown, startAll, useSite } from "../support/site.js";

const site = useSite();
const SCRIPT = '<script type="module" src="../septet.js"></script>';
const FAR = '<div style="height: 4000px"></div>';
const FRAME = 'input="<STX>T=21.5<ETX>r"';
const explorer = (page) => page.locator("septet-explorer");

// A page whose elements are all far below the viewport.
async function farDown(body, settings) {
  site.pages.set("/docs/far.html", hostPage(FAR + body, SCRIPT));
  const page = await site.newPage(settings);
  await page.goto(`${site.url}/docs/far.html`, { waitUntil: "networkidle" });
  return page;
}

test("minimal keeps playback and bits, and none keeps no control", async () => {
  const controls = (page) =>
    page
      .locator(":is(button, select, input, textarea):not(.cell, [aria-hidden=true]):visible")
      .evaluateAll((all) => all.map((one) => (one.ariaLabel ?? one.textContent).replace(/^b\d.*/, "bit")));
  const playback = ["Rewind", "Step back", "Play", "Step forward", "Bytes played"];
  const bits = Array(7).fill("bit");
  for (const [attributes, kept] of [
    ["", [...bits, "Input", ...playback]],
    ['panels="device"', playback],
    ['view="device"', playback],
    ['view="inspect"', bits],
  ]) {
    const page = await site.host(
      `<septet-explorer controls="minimal" format="names" ${FRAME} ${attributes}></septet-explorer>`,
    );
    assert.deepEqual(await controls(page), kept, attributes);
    await explorer(page).evaluate((element) => element.setAttribute("controls", "none"));
    await eventually(() => controls(page), []);
  }
});

test("an element starts, and fetches the wasm, only when it nears the viewport", async () => {
  const page = await farDown(
    `<septet-explorer input="one"></septet-explorer>${FAR}<septet-explorer></septet-explorer>`,
  );
  const fetched = () =>
    page.evaluate(() => performance.getEntries().some(({ name }) => name.endsWith(".wasm")));
  assert.deepEqual([await page.locator(".mount").count(), await fetched()], [0, false]);
  await page.evaluate(() => scrollTo(0, 4000 - innerHeight - 300));
  await shown(page);
  assert.deepEqual([await page.locator(".mount").count(), await paper(page)], [1, "one"]);
});

test("ready, bytes and feed start it at once", async () => {
  for (const [use, text] of [
    [(element) => element.ready, "a"],
    [(element) => void element.bytes, "a"],
    [(element) => (element.bytes = Uint8Array.of(66)), "B"],
    [(element) => element.feed(Uint8Array.of(66)), "aB"],
  ]) {
    const page = await farDown('<septet-explorer input="a"></septet-explorer>');
    await explorer(page).evaluate(use);
    await eventually(() => paper(page), text);
  }
});

test("the room that it keeps is close to the room that it takes", async () => {
  const figures = [
    "",
    'panels="table"',
    'panels="character"',
    'panels="stream device"',
    'view="device"',
    'view="inspect"',
  ];
  const tags = ["full", "minimal", "none"].flatMap((controls) =>
    figures.map((attributes) => `<septet-explorer controls="${controls}" ${attributes}></septet-explorer>`),
  );
  for (const width of [375, 720, 1100]) {
    const page = await farDown(tags.join(""), { viewport: { width, height: 768 } });
    const heights = () => explorer(page).evaluateAll((all) => all.map((one) => one.offsetHeight));
    const kept = await heights();
    await startAll(page);
    await page.waitForTimeout(300);
    for (const [index, taken] of (await heights()).entries())
      assert.ok(
        Math.abs(kept[index] - taken) <= 0.15 * taken,
        `${tags[index]} at ${width}: ${kept[index]}, ${taken}`,
      );
  }
  const page = await farDown('<septet-explorer style="--septet-height: 123px"></septet-explorer>');
  assert.equal(await explorer(page).evaluate((element) => element.offsetHeight), 123);
});

test("a script can undo and redo", async () => {
  const page = await site.host('<septet-explorer input="ab"></septet-explorer>');
  const texts = await explorer(page).evaluate((element) => {
    element.bytes = Uint8Array.of(88);
    return ["undo", "undo", "redo", "redo"].map(
      (way) => (element[way](), String.fromCharCode(...element.bytes)),
    );
  });
  assert.deepEqual(texts, ["ab", "ab", "X", "X"]);
});

test("Share builds a figure, shows it, and leaves the explorer as it was", async () => {
  const page = await site.open("#input=Hi%3CBS%3E_");
  await button(page, "Share").click();
  const preview = page.frameLocator(".preview");
  for (const name of ["Code table", "Character"]) await page.getByRole("checkbox", { name }).uncheck();
  await page.getByRole("radio", { name: "Playback and bits" }).click();
  await eventually(() => preview.locator(".controls-minimal .panel").count(), 2);
  assert.equal(await paper(preview), "Hi");
  const [frame, figure] = [page.locator(".preview"), preview.locator("septet-explorer")];
  await eventually(
    async () => (await frame.boundingBox()).height - (await figure.boundingBox()).height < 1,
    true,
  );
  assert.equal((await frame.boundingBox()).width, 700);
  assert.doesNotMatch(page.url(), /panels|controls/);

  await button(page, "Copy snippet").click();
  const embedded = await site.host(await clipboard(page));
  assert.equal(await embedded.locator(".controls-minimal .panel").count(), 2);
  assert.equal(await embedded.locator("a").count(), 0, "an embed has no pages to link to");
});
