// WCAG 2.2 AA, as far as a program can check it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "../support/axe.js";
import { button, cell, eventually, selected, useSite } from "../support/site.js";

const site = useSite();
const STATES = [
  "",
  "input=",
  "open=table history stream findings structure readings device designer&compare=ascii-1963&lens=collating&select=%7B&code=cn&input=%3CSTX%3EGr%7C~e%3CUS%3Eb%3CBEL%3E%3CETX%3Ex%0A%C3%A9",
  "open=convert&convert=%C3%9F&layout=list&lens=case&device=model33&at=3&range=2",
  "open=share&layout=4x32&code=basic&device=display&symbols=on&format=hex&input=4G&columns=x",
  "view=inspect&input=",
  "view=inspect&open=findings serial stream&range=3&input=%3CENQ%3E%3CSTX%3E1H%7C%3CCR%3E%3CETX%3E00%3CCR%3E%3CLF%3E%3CESC%3E%5B1m%C3%A9" +
    "long".repeat(30),
  "view=inspect&tab=bytes&range=1-3&input=a%3CSTX%3E%20b%3CSUB%3E%C3%A9",
  "view=inspect&input=10:00:01 TX 49 50 13 10%0A10:00:02 Wait%0A10:00:03 RX 49 51 13 10",
  "view=inspect&range=9&input=%3CSTX%3E2R%7C1%7C%5E%5E%5EGLU%7C5.5%7Cmmol/L%3CCR%3E%3CETX%3E7E%3CCR%3E%3CLF%3E%3CNAK%3E",
  "view=inspect&input=@01,V,12.6*de9e%0A@01,I,0.35*559a%0A@02,RUN*2a0a%0A@17,T,-4*633c%0A",
  "view=inspect&tab=page&open=convert&convert=a",
  "view=device&device=model33&range=1&input=a%3CCR%3E_b%3CLF%3E%3CBEL%3E",
  "view=device&device=display&range=23&input=%3CESC%3E[?1049h%3CESC%3E[2;3H%3CESC%3E[1;97;44mbar%3CESC%3E[K",
  "view=device&open=device&at=3&input=a%3CBS%3E_b%0Ac",
];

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
      if (state === "") await button(page, "Compare").click();
      else if (state.includes("tab=bytes")) await page.getByRole("searchbox", { name: /^Search/ }).fill("b");
      else if (state.includes("view=device")) await button(page, "Save").click();
      else if (state.includes("de9e")) await button(page, "Find the check").first().click();
      else continue;
      found.push(...(await violations(page)));
    }
    assert.deepEqual(found, []);
  });
}

test("steps and findings are announced, and glyphs have names", async () => {
  const page = await site.open();
  assert.equal(await page.locator(".sentence[aria-live=polite], .findings [aria-live=polite]").count(), 2);
  assert.equal(await page.getByRole("option", { name: "CR 0D, CARRIAGE RETURN, offset 6" }).count(), 1);
  assert.equal(await page.getByRole("gridcell", { name: "BEL 07 BELL, 0/7" }).count(), 1);
});

test("cells, bits and bytes answer to touch", async () => {
  const page = await site.open("", { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });
  await cell(page, "4/1").tap();
  await page.getByRole("switch", { name: /^b6/ }).tap();
  await eventually(() => selected(page), "6/1");
  await page.locator('[data-offset="0"]').tap();
  await eventually(() => selected(page), "4/8");
});

test("on a phone, each tool comes into sight when it is tapped", async () => {
  for (const view of ["table", "inspect", "device"]) {
    const page = await site.open(`#view=${view}`, {
      hasTouch: true,
      isMobile: true,
      viewport: { width: 360, height: 640 },
    });
    for (const taps of [["Tools", "Convert text"], ["Tools", "Design a version"], ["Share"]]) {
      for (const name of taps) await button(page, name).tap();
      const { y, height } = await page.getByRole("heading", { name: taps.at(-1) }).boundingBox();
      assert.ok(y >= 0 && y + height < 320, `${view}, ${taps}: ${y}`);
    }
  }
});

test("forced colours keep the selection visible, and reduced motion stills the bell", async () => {
  const page = await site.open("#input=%3CBEL%3E", { forcedColors: "active", reducedMotion: "reduce" });
  assert.equal(await cell(page, "0/8").evaluate((cell) => getComputedStyle(cell).outlineStyle), "solid");
  assert.equal(await page.locator(".bell").evaluate((bell) => getComputedStyle(bell).animationName), "none");
});
