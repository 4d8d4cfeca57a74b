// @ts-nocheck Test support is not typed, but the benchmarks use it.
// What the site fetches, and its size under gzip.

import { gzipSync } from "node:zlib";

export async function downloadSizes(browser, url) {
  const page = await browser.newPage();
  // A headless browser does not ask for the icon.
  const requests = [`${url}/icon.svg`];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url, { waitUntil: "networkidle" });
  await page.close();
  const sizes = {};
  for (const request of requests) {
    if (!request.startsWith(url)) throw new Error(`${request} is on another origin`);
    const body = await (await fetch(request)).arrayBuffer();
    sizes[request.slice(url.length + 1) || "index.html"] = gzipSync(body, { level: 9 }).length;
  }
  return sizes;
}
