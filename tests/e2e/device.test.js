// The display, the tape, and the page on its way to a file or a printer.

import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { button, eventually, fromMenu, openFile, paper, says, setting, useSite } from "../support/site.js";

const site = useSite();
const range = (page) => setting(page, "range");

async function saved(page, item) {
  const [download] = await Promise.all([page.waitForEvent("download"), fromMenu(page, "Save", item)]);
  return fs.readFileSync(await download.path());
}

test("a recording opens on the display, and its marks lead to their sequences", async () => {
  const page = await site.open();
  await openFile(page, "$ run\r\n\x1b[?1049h\x1b[2;3H\x1b[31mred\x1b[m\x1b[?1049l");
  await says(page, ".device-status", /Assumed a screen of 80 by 24/);
  assert.equal(await paper(page), "$ run");
  await button(page, "Show it").click();
  await page.locator(".line mark").click();
  await says(page, ".sentence", /“e” is printed at line 2, column 4, red\./);
  await button(page, "Coloured by SGR 31").click();
  await says(page, ".sentence", /SGR 31 \(select graphic rendition\) makes the text that follows red/);
});

test("wide characters keep the columns in line", async () => {
  const page = await site.open("#view=device&device=display&input=日本é%3CESC%3E[1m|%0Aabcde%3CESC%3E[3m|");
  const [first, second] = await Promise.all(
    [0, 1].map((row) => page.locator(`[data-row="${row}"]`).getByText("|").boundingBox()),
  );
  assert.ok(Math.abs(first.x - second.x) < 1, `${first.x} and ${second.x}`);
});

test("a stream opens no link and writes no clipboard", async () => {
  const page = await site.open("#view=device&device=display");
  await page.evaluate(() => navigator.clipboard.writeText("mine"));
  await openFile(
    page,
    "\x1b]52;c;dGhlaXJz\x07\x1b]8;;https://example.org\x07text\x1b]8;;\x07\x1b]0;title\x07",
  );
  await eventually(() => paper(page), "text");
  assert.equal(await page.locator(".stage a").count(), 0);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "mine");
  assert.match(await page.title(), /^Septet/);
});

test("the tape and the paper share the selection", async () => {
  const page = await site.open("#view=device&device=model33&input=TAPE");
  await page.locator('.tape [data-twin="2"]').click();
  await says(page, ".sentence", /Offset 2: “P”/);
  await button(page, "Step back").click();
  await says(page, ".tape .chosen", "A");
  assert.equal(await range(page), "1");
});

test("the carriage follows the active position, and glides only where motion is welcome", async () => {
  for (const [reducedMotion, duration] of [
    ["no-preference", "0.07s"],
    ["reduce", "0s"],
  ]) {
    const page = await site.open("#view=device&input=abc&at=2", { reducedMotion });
    const head = await page.locator(".carriage").evaluate((rail) => {
      const style = getComputedStyle(rail, "::after");
      return [style.getPropertyValue("--column"), style.transitionDuration];
    });
    assert.deepEqual(head, ["2", duration]);
  }
});

test("a PNG has the page's colours", async () => {
  const page = await site.open("#view=device&device=display&input=%3CESC%3E[48;2;10;200;30m%3CESC%3E[K");
  const png = await saved(page, "Download PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  const pixel = await page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      canvas.drawImage(picture, 0, 0);
      return [...canvas.getImageData(picture.width / 2, picture.height / 2, 1, 1).data];
    },
    [...png],
  );
  assert.deepEqual(pixel, [10, 200, 30, 255]);
});

test("saved HTML prints a sheet to a page, on A4 and on Letter", async () => {
  const page = await site.open("#view=device");
  await openFile(page, `${"N\bNAME\r\n".repeat(100)}\fthird sheet`);
  await says(page, ".device-status", /Page 2/);
  await page.setContent((await saved(page, "Download HTML")).toString());
  for (const format of ["A4", "Letter"])
    assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 3);
});

test("Print, and Ctrl-P, send every line to the printer", async () => {
  const page = await site.open("#view=device");
  await page.evaluate(() => {
    const { get } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, "contentWindow");
    window.printed = [];
    Object.defineProperty(HTMLIFrameElement.prototype, "contentWindow", {
      get() {
        const view = get.call(this);
        const lines = () => [...view.document.querySelectorAll(".line")];
        view.print = () =>
          window.printed.push([lines().length, view.getComputedStyle(lines()[0]).whiteSpace]);
        return view;
      },
    });
  });
  await openFile(page, "line\r\n".repeat(499));
  await says(page, ".device-status", /line 500/);
  await fromMenu(page, "Save", "Print");
  await eventually(() => page.evaluate(() => window.printed), [[500, "pre"]]);
  await page.keyboard.press("Control+p");
  await eventually(() => page.evaluate(() => window.printed.length), 2);
});

test("an example that fills the page opens in the Device view and plays", async () => {
  const page = await site.open();
  await fromMenu(page, "Examples", "A full-screen program at work");
  await button(page, "Pause").waitFor();
  await eventually(() => paper(page), /^ TAPE COPIER[^]*DONE[^]*Block 24[^]*\^C Stop$/);
});
