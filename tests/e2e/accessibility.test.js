// WCAG 2.2 AA, as far as a program can check it.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { button, cell, eventually, selected, useSite } from "../support/site.js";

const site = useSite();
const STATES = [
  "",
  "input=",
  "open=table history stream findings structure readings device designer&compare=ascii-1963&lens=collating&select=%7B&code=cn&input=%3CSTX%3EGr%7C~e%3CUS%3Eb%3CBEL%3E%3CETX%3Ex%0A%C3%A9",
  "open=convert&convert=%C3%9F&layout=list&lens=case&device=model33&at=3&range=2",
  "open=share&layout=4x32&code=basic&device=display&symbols=on&format=hex&input=4G&columns=x",
];

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ rules: { "target-size": { enabled: true } } }),
  );
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.length} ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 360],
]) {
  test(`axe reports nothing in the ${colorScheme} theme at ${width} px`, async () => {
    const found = [];
    for (const state of STATES) {
      const page = await site.open(`#${state}`, { colorScheme, viewport: { width, height: 768 } });
      found.push(...(await violations(page)));
      if (state) continue;
      await button(page, "Compare").click();
      found.push(...(await violations(page)));
    }
    assert.deepEqual(found, []);
  });
}

test("steps and findings are announced, and glyphs have names", async () => {
  const page = await site.open();
  assert.equal(await page.locator(".sentence[aria-live=polite], .findings [aria-live=polite]").count(), 2);
  assert.equal(await page.getByRole("option", { name: "STX 02, START OF TEXT, offset 0" }).count(), 1);
  assert.equal(await page.getByRole("gridcell", { name: "BEL BELL, 0/7" }).count(), 1);
});

test("cells, bits and bytes answer to touch", async () => {
  const page = await site.open("", { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });
  await cell(page, "4/1").tap();
  await page.getByRole("switch", { name: /^b6/ }).tap();
  await eventually(() => selected(page), "6/1");
  await page.locator('[data-offset="0"]').tap();
  await eventually(() => selected(page), "0/2");
});

test("forced colours keep the selection visible, and reduced motion stills the bell", async () => {
  const page = await site.open("#input=%3CBEL%3E", { forcedColors: "active", reducedMotion: "reduce" });
  assert.equal(await cell(page, "0/8").evaluate((cell) => getComputedStyle(cell).outlineStyle), "solid");
  assert.equal(await page.locator(".bell").evaluate((bell) => getComputedStyle(bell).animationName), "none");
});
