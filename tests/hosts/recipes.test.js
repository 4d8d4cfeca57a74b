// Each recipe in static/hosts, built with its real tool and driven in Chromium.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { run, useScratch } from "../support/scratch.js";
import { cell, eventually, says, selected, shown, useSite } from "../support/site.js";

const scratch = useScratch();
const site = useSite({ "/": scratch });

function build(recipe, assets, command, env) {
  const folder = path.join(scratch, recipe);
  fs.cpSync(path.join("static/hosts", recipe), folder, { recursive: true });
  for (const name of ["septet.js", "septet.wasm"])
    fs.cpSync(path.join("dist", name), path.join(folder, assets, name));
  if (command) run(command, folder, env);
}

// These keys turn the page or open the search in one host or another.
async function assertKeysStayInside(page) {
  const url = page.url();
  await says(page, ".name", /Escape/);
  await cell(page, "4/1").click();
  for (const key of ["ArrowLeft", "ArrowRight", "s", "/", "n", "p", "?"]) await page.keyboard.press(key);
  await eventually(() => page.locator(".cell:focus").getAttribute("data-position"), "3/15");
  assert.deepEqual([await selected(page), page.url()], ["3/15", url]);
}

async function assertFollowsTheme(page, toggle) {
  const background = () =>
    page
      .locator(".panel")
      .first()
      .evaluate((panel) => getComputedStyle(panel).backgroundColor);
  assert.equal(await background(), "rgb(255, 255, 255)");
  await toggle();
  await eventually(background, "rgb(27, 30, 35)");
}

test("plain HTML", async () => {
  build("html", "septet");
  await assertKeysStayInside(await site.open("html/"));
});

test("mdBook", async () => {
  build("mdbook", "src/septet", "mdbook build");
  const page = await site.open("mdbook/book/guide/escape.html");
  await assertKeysStayInside(page);
  await assertFollowsTheme(page, async () => {
    await page.getByLabel("Change theme").click();
    await page.getByRole("menuitem", { name: "Navy" }).click();
  });
});

test("Sphinx with Furo", async () => {
  build("sphinx", "_static/septet", "sphinx-build -q -W . _build");
  const page = await site.open("sphinx/_build/guide/escape.html");
  await assertKeysStayInside(page);
  await assertFollowsTheme(page, () => page.locator(".theme-toggle:visible").click());
});

test("MkDocs Material with instant navigation", async () => {
  build("mkdocs", "docs/septet", "mkdocs build -q", { SITE_URL: `${site.url}/mkdocs/site/` });
  const page = await site.newPage();
  await page.goto(`${site.url}/mkdocs/site/`, { waitUntil: "networkidle" });
  await page.evaluate(() => (window.isSamePage = true));
  for (let visit = 0; visit < 2; visit++) {
    await page.locator("article").getByRole("link", { name: "the escape character" }).click();
    await shown(page);
    await assertKeysStayInside(page);
    if (visit === 0) await page.goBack();
  }
  assert.equal(await page.evaluate(() => window.isSamePage), true);
  await assertFollowsTheme(page, () => page.locator("label[title='Switch to dark mode']").click());
});
