// @ts-nocheck Test support is not typed, but the benchmarks use it.
// A static server on loopback, for tests and benchmarks.

import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".json": "application/json",
};

// `folders` maps URL prefixes to folders. `pages` may be filled later with HTML by path.
export async function serve(folders, { headers = {}, types = {} } = {}) {
  const pages = new Map();
  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const name = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
    const prefix = Object.keys(folders).find((prefix) => name.startsWith(prefix));
    try {
      const body =
        pages.get(name) ?? (await fs.readFile(path.join(folders[prefix], name.slice(prefix.length))));
      const type = { ...TYPES, ...types }[path.extname(name)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, ...headers }).end(body);
    } catch {
      response.writeHead(name === "/favicon.ico" ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, pages, close };
}
