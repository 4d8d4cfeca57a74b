// A log, from the clipboard to the link.

import assert from "node:assert/strict";
import { test } from "node:test";
import init, { diagnose, read, write } from "../../dist/septet.js";
import { ascii, button, bytesOf, eventually, input, paste, says, shown, useSite } from "../support/site.js";

const site = useSite();
const LOG =
  "[10:20:01][D][uart]: >>> 05\r\n[10:20:02][W][meter]: Slow\r\n[10:20:02][D][uart]: <<< 4F:4B:0D\r\n";

async function pasted(text) {
  const page = await site.open();
  await input(page).selectText();
  await paste(page, text);
  return page;
}

test("a pasted log opens in Inspect, and its times and directions outlast a reload", async () => {
  const page = await pasted(LOG);
  const labels = () => page.locator(".message-row :is(.time, .direction)").allInnerTexts();
  await eventually(
    async () => (await labels()).map((label) => label.trim()),
    ["10:20:01", "TX", "10:20:02", "RX"],
  );
  await page.locator('[data-offset="2"]').click();
  await says(page, ".backdrop mark", "4B");
  await page.reload();
  await shown(page);
  assert.deepEqual([await bytesOf(page), (await labels()).length], [ascii("\x05OK\r"), 4]);
});

test("the payload is selected on one line by keyboard, and the rest follow", async () => {
  const page = await pasted("7 W=12.5 ok\n8 W=13.0 ok");
  await page.keyboard.press("Control+Home");
  for (const key of ["ArrowRight", "Shift+ArrowRight"])
    for (let count = 0; count < 4; count++) await page.keyboard.press(key);
  await button(page, "Take the selected text as the payload of each line").click();
  await eventually(() => bytesOf(page), ascii("12.5\n13.0"));
});

test("scripts get the chunks, and give them back to write and diagnose", async () => {
  await init();
  const { bytes, chunks, format, notation, rival } = read(LOG);
  assert.deepEqual([format, notation, rival], ["hex", "hex", null]);
  assert.deepEqual(chunks, [
    { offset: 0, length: 1, direction: "tx", time: "10:20:01" },
    { offset: 1, length: 3, direction: "rx", time: "10:20:02" },
  ]);
  assert.equal(write(bytes, { format: "names", chunks }), "10:20:01 TX: <ENQ>\n10:20:02 RX: OK<CR>");
  assert.match(diagnose(bytes, { chunks })[0].message, /^RX: /);
  assert.throws(() => diagnose(bytes, { chunks: chunks.slice(1) }), { kind: "setting" });
  assert.equal(write(bytes, { format: "python" }), String.raw`b"\x05OK\r"`);
  assert.equal(read(LOG, { log: "off" }).format, "text");
});
