// What a newcomer does first, without reading anything.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ascii,
  bytesOf,
  eventually,
  input,
  openFile,
  paper,
  paste,
  says,
  selected,
  setting,
  shown,
  useSite,
} from "../support/site.js";

const site = useSite();
const PHONE = { viewport: { width: 390, height: 800 } };
const GGA = "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n";

test("a log that is pasted into the greeting replaces it, and its cut rows keep their checks", async () => {
  const page = await site.open();
  await input(page).click();
  await paste(page, GGA + GGA.replace("545", "546"));
  await says(page, ".headline", /wrong in 1 of 2/);
  assert.deepEqual((await bytesOf(page)).slice(0, 6), ascii("$GPGGA"));
  await says(page, ".message-row", /….*\*47/);
});

test("a paste with nothing focused, or at the device with Shift, is a new stream", async () => {
  const page = await site.open();
  await paste(page, "\x1b[31mone\x1b[m\ntwo\n");
  await eventually(() => paper(page), "one\ntwo");
  assert.equal(await setting(page, "device"), "display");

  await page.getByLabel("Type at the device").click();
  await paste(page, "b\bbold\nplain", "Control+Shift+v");
  await eventually(() => bytesOf(page), ascii("b\bbold\nplain"));
  assert.equal(await setting(page, "device"), "printer");
  await page.keyboard.press("Control+v");
  await eventually(async () => (await bytesOf(page)).at(-1), 0x16);
});

test("a lone telegram opens by itself, and is still there after a visit to Help", async () => {
  const page = await site.open();
  const telegram = "/ISk5\x02MT382-1000\r\n\r\n1-0:1.8.1(12345.678*kWh)\r\n1-0:1.8.2(00001.000*kWh)\r\n!\r\n";
  await openFile(page, telegram);
  await says(page, ".opened-message .fields", /Energy in, tariff 1/);
  await says(page, ".panel.value .name", /Start of text/);
  assert.ok((await page.locator(".messages").boundingBox()).height >= 33);

  await page.getByRole("link", { name: "Help" }).click();
  await page.getByRole("heading", { name: "Help and keys" }).waitFor();
  await page.getByRole("navigation").getByRole("link", { name: "Inspect" }).click();
  await shown(page);
  assert.deepEqual(await bytesOf(page), ascii(telegram));
});

test("a paged document and a tape are printed, and Find leaves the Device view to show its answer", async () => {
  for (const bytes of ["one\r\n\ftwo\r\n", `${"\0".repeat(40)}BEGIN\r\n`]) {
    const page = await site.open();
    await openFile(page, bytes);
    await eventually(() => setting(page, "view"), "device");
    await page.getByRole("searchbox").fill("0x1d");
    await page.getByRole("button", { name: /group separator/i }).click();
    await eventually(() => selected(page), "1/13");
  }
});

test("on a phone, a tapped message comes into sight", async () => {
  const page = await site.open("", PHONE);
  await openFile(page, GGA.repeat(12));
  await page.locator(".message-row").first().click();
  const isInSight = async () => {
    const { y, height } = await page.locator(".opened-message").boundingBox();
    return y >= 0 && y + height <= PHONE.viewport.height + 1;
  };
  await eventually(isInSight, true);
});
