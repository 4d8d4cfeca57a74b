// Links of format 1, as release 7ec4fee wrote them. They must open whole in every later release.

import assert from "node:assert/strict";
import { test } from "node:test";
import { useSite } from "../support/site.js";
import { EVERY_SETTING } from "./settings.js";

const site = useSite();

async function opened(fragment, names = []) {
  const page = await site.open(`#${fragment}`);
  const state = await page.locator("septet-explorer").evaluate(
    (element, names) => ({
      stream: String.fromCharCode(...element.bytes),
      settings: Object.fromEntries(names.map((name) => [name, element.setting(name)])),
    }),
    names,
  );
  const alerts = (await page.getByRole("alert").allTextContents()).join("");
  await page.close();
  return { ...state, alerts };
}

test("a link with every setting", async () => {
  const link =
    "v=1&code=own:23%2E24%2EA7%2EC4%2Ex%2E5D%2E5E%2E60%2EE4%2E7C%2E7D%2E7E:lf%2Eff&compare=de&select=4/1" +
    "&panels=table%20stream&glyphs=caret&theme=dark&layout=4x32&lens=case&open=history%20convert&parity=even" +
    "&escapes=off&device=display&newline=nl&returns=vt&columns=40&lines=20&tabs=5%2C9&vtabs=2&symbols=on" +
    "&speed=120&at=2&range=0-1&compose=on&lossy=on&first=a&second=b&convert=%C3%A4" +
    "&format=hex&length=8&input=82%2041%2003";
  assert.deepEqual(await opened(link, Object.keys(EVERY_SETTING)), {
    stream: "\x82A\x03",
    settings: EVERY_SETTING,
    alerts: "",
  });
});

test("a link that left the notation to be detected gives the bytes that it gave", async () => {
  const streams = {
    "02 41 03": "\x02A\x03",
    "49 50 13 10": "IP\x13\x10",
    "[12:00:01.123] RX 02 41\n[12:00:02.456] TX 03": "\x02A\x03",
    "Meter capture\n\n02 41 03": "\x02A\x03",
    "00000000: 4869 0d0a  Hi..": "Hi\r\n",
    "72 105 13 10": "Hi\r\n",
    "110 151 015": "Hi\r",
    "1001000 01101001": "Hi",
    "4/8 6/9 0/13": "Hi\r",
    "SGVsbG8gdGhlcmU=": "Hello there",
    "a<CR><LF>\nb": "a\r\nb",
    "b'\\x02Hi'": "\x02Hi",
    "^BHi^C": "\x02Hi\x03",
    "Hello%0D%0A": "Hello%0D%0A",
    "12:00:01 ready#015": "12:00:01 ready#015",
    "a\r\nb é": "a\r\nb \xc3\xa9",
  };
  const page = await site.open();
  const streamOf = (element, link) => String.fromCharCode(...Object.assign(element, { link }).bytes);
  for (const [input, stream] of Object.entries(streams)) {
    const link = `v=1&length=${Buffer.byteLength(input)}&input=${encodeURIComponent(input)}`;
    assert.equal(await page.locator("septet-explorer").evaluate(streamOf, link), stream, input);
  }
});

test("a link without input stood for the opening example of its day", async () => {
  assert.deepEqual(await opened("v=1&select=2/7&range=14", ["select", "range"]), {
    stream: "\x02H\bHi\bi, cafe\b'!\r\n\t7 =\b/ 8\r\n\x03",
    settings: { select: "2/7", range: "14" },
    alerts: "",
  });
});

test("links as people write them", async () => {
  assert.deepEqual((await opened("code=DIN_66003&select=ä", ["code", "select"])).settings, {
    code: "de",
    select: "7/11",
  });
  assert.equal((await opened("input=41+42+0D")).stream, "AB\r");
  assert.equal((await opened("format=base64&input=+/8=")).stream, "\xfb\xff");
  assert.deepEqual((await opened("select=+", ["select"])).settings, { select: "2/11" });
});

test("a link that lacks or has lost its stream says so", async () => {
  assert.match((await opened("v=1&length=0&input=&omitted=100000")).alerts, /100,000 bytes/);
  assert.match((await opened("v=1&length=20&input=cut%20he")).alerts, /cut/);
});
