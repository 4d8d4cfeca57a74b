// The built site in Chromium, for one file of tests. A console error or a page error fails the test.

import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import { launch } from "./browser.js";
import { serve } from "./server.js";

export function useSite(folders = { "/": "dist" }, options = {}) {
  const site = { errors: [] };
  const contexts = [];
  before(async () => {
    site.browser = await launch();
    Object.assign(site, await serve(folders, options));
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    assert.deepEqual(site.errors.splice(0), []);
  });
  after(async () => {
    await site.browser.close();
    site.close();
  });

  site.newPage = async (settings = {}) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await site.browser.newContext({
      viewport: { width: 1366, height: 768 },
      permissions,
      ...settings,
    });
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    page.on("console", (message) => message.type() === "error" && site.errors.push(message.text()));
    page.on("pageerror", (error) => site.errors.push(error.message));
    return page;
  };
  site.open = async (path = "", settings = {}) => {
    const page = await site.newPage(settings);
    await page.goto(`${site.url}/${path}`);
    await shown(page);
    return page;
  };
  // Opens a page of the test's own, which embeds the explorer.
  site.host = async (body, head = "", settings = {}) => {
    site.pages.set(
      "/docs/page.html",
      hostPage(body, `${head}<script type="module" src="../septet.js"></script>`),
    );
    const page = await site.newPage(settings);
    await page.goto(`${site.url}/docs/page.html`);
    await startAll(page);
    await shown(page);
    return page;
  };
  return site;
}

export const hostPage = (body, head = "") =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>${head}<body>${body}</body></html>`;

export const shown = (page) => page.locator(".mount .panel").first().waitFor();
// Elements far from the viewport wait to be asked.
export const startAll = (page) =>
  page.locator("septet-explorer").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
export const cell = (page, position) => page.locator(`[data-position="${position}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const fromMenu = async (page, menu, item) => {
  await button(page, menu).click();
  await page.locator(".popup").getByRole("button", { name: item }).first().click();
};
export const ascii = (text) => [...Buffer.from(text, "latin1")];
export const input = (page) => page.getByRole("textbox", { name: "Input" });
export const selected = (page) =>
  page.locator("[role=gridcell][aria-selected=true]").getAttribute("data-position");
export const bytesOf = (page) => page.locator("septet-explorer").evaluate((element) => [...element.bytes]);
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const paste = async (page, text, keys = "Control+v") => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press(keys);
};
export const setting = (page, name) =>
  page.locator("septet-explorer").evaluate((element, name) => element.setting(name), name);
export const paper = async (page) =>
  (await page.locator(".line > :first-child").allTextContents()).join("\n").trimEnd();
export const openFile = (page, bytes, name = "capture") =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

// Waits until `read` gives what is expected: a value, or a text that a pattern matches.
export async function eventually(read, expected) {
  const check = (value) =>
    expected instanceof RegExp ? assert.match(value, expected) : assert.deepEqual(value, expected);
  for (let attempt = 0; attempt < 300; attempt++) {
    try {
      return check(await read());
    } catch (error) {
      if (!(error instanceof assert.AssertionError)) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
  check(await read());
}

export const says = (page, selector, expected) =>
  eventually(() => page.locator(selector).first().textContent(), expected);
