// Takes the pictures of the three views from dist/, as a user would come to them.

import { launch } from "../tests/support/browser.js";
import { serve } from "../tests/support/server.js";

const server = await serve({ "/": "dist" });
const browser = await launch();

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole("button", { name }).first().click();

/** @type {Record<string, (page: Page) => Promise<void>>} */
const scenes = {
  async table() {},
  async inspect(page) {
    await press(page, "Examples");
    await press(page, "An analyser’s dialogue");
    await press(page, "Show that byte");
  },
  async device(page) {
    await press(page, "Examples");
    await press(page, "manual page");
    await press(page, "Pause");
    await page.locator("septet-explorer").evaluate((explorer) => {
      const { bytes } = /** @type {import("../static/public.js").SeptetExplorer} */ (explorer);
      explorer.setAttribute("zoom", "100");
      explorer.setAttribute("at", "1150");
      explorer.setAttribute("range", `${bytes.indexOf(0x08, 340) + 1}`);
    });
  },
};

for (const [name, arrange] of Object.entries(scenes)) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(server.url);
  await page.locator(".mount .panel").first().waitFor();
  await arrange(page);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/${name}.png` });
}
await browser.close();
server.close();
