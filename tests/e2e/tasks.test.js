// What a newcomer comes for. Each takes at most three actions.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  cell,
  clipboard,
  eventually,
  fromMenu,
  input,
  openFile,
  paper,
  says,
  selected,
  useSite,
} from "../support/site.js";

const site = useSite();
const find = (page) => page.getByRole("searchbox", { name: "Find a character" });

test("find what 0x1D is and how to type it", async () => {
  const page = await site.open();
  await find(page).pressSequentially("0x1D");
  await says(page, ".popup", /GS.*GROUP SEPARATOR.*29 · 0x1D/);
  await page.keyboard.press("Enter");
  await says(page, ".panel.character", /Group separator GS.*Type Ctrl-\]/);
});

test("learn why Ctrl-[ is ESC", async () => {
  const page = await site.open();
  await find(page).pressSequentially("Ctrl-[\n");
  await says(page, ".hint", /Ctrl clears b7, so \[ at 5\/11 becomes 1\/11/);
  await page.getByLabel("Why the table is as it is").selectOption({ label: "The Ctrl key" });
  await eventually(() => page.locator(".partner").getAttribute("data-position"), "5/11");
});

test("see what changed from 1963 to 1986", async () => {
  const page = await site.open();
  await button(page, "Compare").click();
  await page.getByRole("button", { name: /^ASCII 1963/ }).click();
  await says(page, ".comparison", /differ in 55 positions/);
  assert.deepEqual(await cell(page, "7/14").locator("span").allTextContents(), ["~", "ESC"]);
});

test("read Gr|~e as German", async () => {
  const page = await site.open();
  await input(page).fill("Gr|~e");
  await button(page, "Read as German").click();
  await eventually(() => paper(page), "Größe");
});

test("learn what is wrong with AF 3F 21 8D 0A", async () => {
  const page = await site.open();
  await input(page).fill("AF 3F 21 8D 0A");
  await says(page, ".findings", /even parity.*\/\?!<CR><LF>.*weak/);
  assert.equal(await paper(page), "/?!");
});

test("find the stray byte in a meter's telegram", async () => {
  const page = await site.open();
  await openFile(page, "/XYZ5\x02METER-1\r\n\r\n1-0:1.8.1(00042.000*kWh)\r\n!\r\n");
  await page.locator("[data-kind=stray-control]").getByRole("button", { name: "Locate" }).click();
  await eventually(() => page.locator(".byte.chosen").first().getAttribute("data-offset"), "5");
  assert.equal(await selected(page), "0/2");
});

test("watch a man page being overstruck", async () => {
  const page = await site.open();
  await fromMenu(page, "Examples", "A man page, overstruck");
  await button(page, "Pause").waitFor();
  assert.doesNotMatch(await paper(page), /twice/);
  await button(page, "Play").waitFor();
  assert.equal(await paper(page), "NAME\n  septet file\n  Bold is struck twice.");
  assert.equal(
    await page
      .locator(".line .bold")
      .first()
      .evaluate((run) => getComputedStyle(run).fontWeight),
    "700",
  );
  assert.match((await page.locator('[data-row="1"] .layer').allTextContents()).join(), /____/);
});

test("get an embed snippet, which then shows the same state", async () => {
  const page = await site.open("#code=de&input=K%7Cln%20%22%3C");
  await button(page, "Share").click();
  await button(page, "Copy snippet").click();
  await says(page, ".toast", /Copied/);
  const embedded = await site.host(await clipboard(page));
  assert.equal(await paper(embedded), 'Köln "<');
});
