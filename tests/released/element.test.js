// Pages written against release 7ec4fee. They must pass, unchanged, in every later release.

import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, useSite } from "../support/site.js";
import { EVERY_SETTING } from "./settings.js";

const site = useSite();
const explorer = (page) => page.locator("septet-explorer");
const chosen = (page) => page.locator("[role=gridcell][aria-selected=true]").getAttribute("data-position");

test("every setting is an attribute", async () => {
  const attributes = Object.entries(EVERY_SETTING).map(([name, value]) => `${name}="${value}"`);
  const page = await site.host(`<septet-explorer ${attributes.join(" ")}></septet-explorer>`);
  const settings = await explorer(page).evaluate(async (element, names) => {
    await element.ready;
    return Object.fromEntries(names.map((name) => [name, element.setting(name)]));
  }, Object.keys(EVERY_SETTING));
  assert.deepEqual(settings, EVERY_SETTING);
});

test("every named value is still taken", async () => {
  const values = {
    code: "ascii-1963 ascii-1965 ascii-1967 ascii-1968 ascii-1977 irv-1983 irv-1991 basic de ascii-1986",
    glyphs: "acronym two-letter picture caret iso2047",
    theme: "light dark auto",
    layout: "4x32 list 8x16",
    lens: "case ctrl keys digits subset collating separators ack-nak invariant national accents none",
    open: "table history stream findings structure readings device convert designer share",
    format: "text names escapes caret hex dump decimal octal binary positions base64 auto",
    parity: "none even odd mark space auto",
    device: "display model33 printer",
    newline: "lf nl auto",
    returns: "lf vt ff",
  };
  const page = await site.host('<septet-explorer input=""></septet-explorer>');
  const taken = await explorer(page).evaluate((element, values) => {
    const take = (name, value) => (element.setAttribute(name, value), element.setting(name));
    const takeAll = ([name, list]) => [name, list.replace(/\S+/g, (value) => take(name, value))];
    return Object.fromEntries(Object.entries(values).map(takeAll));
  }, values);
  assert.deepEqual(taken, values);
});

test("the table is 128 gridcells, and attributes are live", async () => {
  const page = await site.host('<septet-explorer panels="table character" select="ESC"></septet-explorer>');
  assert.equal(await page.locator("[role=gridcell][data-position]").count(), 128);
  assert.equal(await chosen(page), "1/11");
  await explorer(page).evaluate((element) => element.setAttribute("select", "K"));
  await eventually(() => chosen(page), "4/11");
  await page.locator('[data-position="4/1"]').click();
  assert.equal(await explorer(page).getAttribute("select"), "K");
});

test("bytes, feed, link and the events", async () => {
  const page = await site.host("<septet-explorer></septet-explorer>");
  const seen = await explorer(page).evaluate((element) => {
    const events = [];
    for (const type of ["septet-select", "septet-change"])
      document.addEventListener(type, ({ detail }) => events.push(detail));
    element.feed(Uint8Array.of(72));
    const fed = [...element.bytes];
    element.bytes = Uint8Array.of(65, 13);
    element.feed(Uint8Array.of(10));
    element.setAttribute("range", "1");
    const link = element.link;
    const [first, select, change] = [events[0], ...events.slice(-2)];
    element.link = "input=other";
    element.link = link;
    return { fed, first, select, change, bytes: [...element.bytes], range: element.setting("range") };
  });
  assert.deepEqual([seen.fed, seen.bytes, seen.range], [[72], [65, 13, 10], "1"]);
  assert.ok(seen.first.changed.includes("bytes"));
  const { value, position, name, acronym, offset } = seen.select;
  assert.deepEqual([value, position, name, acronym, offset], [13, "0/13", "CARRIAGE RETURN", "CR", 1]);
  assert.deepEqual(seen.change.changed, ["select", "range"]);
});

test("panels chooses among the parts, which a page can style", async () => {
  const parts = ["bar", "tools", "table", "character", "stream", "device", "tool"];
  const style = `<style>${parts.map((part) => `septet-explorer::part(${part}){word-spacing:3px}`).join("")}</style>`;
  const page = await site.host('<septet-explorer open="share"></septet-explorer>', style);
  for (const part of parts) {
    const spacing = page.locator(`[part~=${part}]`).evaluate((box) => getComputedStyle(box).wordSpacing);
    assert.equal(await spacing, "3px", part);
  }
  const panels = ["table", "character", "stream", "device"];
  for (const panel of panels) {
    await explorer(page).evaluate((element, panel) => element.setAttribute("panels", panel), panel);
    const shown = () => Promise.all(panels.map((part) => page.locator(`[part~=${part}]:visible`).count()));
    await eventually(
      shown,
      panels.map((part) => Number(part === panel)),
    );
  }
});

test("the custom properties take effect", async () => {
  const style = `<style>septet-explorer{--septet-accent:rgb(200,0,0);--septet-background:rgb(250,240,230);
    --septet-text:rgb(1,2,3);--septet-font:cursive;--septet-mono:fantasy;
    --septet-paper-height:301px;--septet-stepping-height:151px;--septet-strip-height:114px}</style>`;
  const page = await site.host(`<septet-explorer input="${"line\n".repeat(200)}"></septet-explorer>`, style);
  const isUsed = (part, property, value) =>
    page
      .locator(`[part~=${part}], [part~=${part}] *`)
      .evaluateAll(
        (boxes, [property, value]) => boxes.some((box) => getComputedStyle(box)[property] === value),
        [property, value],
      );
  const uses = [
    ["table", "backgroundColor", "rgb(200, 0, 0)"],
    ["character", "backgroundColor", "rgb(250, 240, 230)"],
    ["character", "color", "rgb(1, 2, 3)"],
    ["character", "fontFamily", "cursive"],
    ["table", "fontFamily", "fantasy"],
    ["device", "height", "301px"],
    ["stream", "height", "114px"],
  ];
  for (const use of uses) await eventually(async () => [use, await isUsed(...use)], [use, true]);
  await explorer(page).evaluate((element) => element.setAttribute("at", "900"));
  await eventually(() => isUsed("device", "height", "151px"), true);
});
