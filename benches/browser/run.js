// Prints the tables of docs/performance.md. Arguments name the sections to run; by default, all.
// With OTHER_DIST naming the dist/ of another release, the section `compare` measures the two in turn.

import fs from "node:fs";
import os from "node:os";
import { launch } from "../../tests/support/browser.js";
import { downloadSizes } from "../../tests/support/download.js";
import { serve } from "../../tests/support/server.js";

const PEERS = "target/peers/wasm32-unknown-unknown/release";
/** @type {Record<string, any>} */
const peers = (await WebAssembly.instantiate(fs.readFileSync(`${PEERS}/septet_peers.wasm`))).instance.exports;
const namesAddress = peers.names();
const names = Buffer.from(peers.memory.buffer, namesAddress);
const WORKLOADS = names.toString("utf8", 0, names.indexOf(0)).split("\n");

const folders = {
  "/peers/": PEERS,
  "/xterm/": "node_modules/@xterm/headless/lib-headless",
  "/bench/": "benches/browser",
};
// An isolated page has a finer clock.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const server = await serve({ ...folders, "/": "dist" }, { headers });
const browser = await launch();

function keepMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...parameters) => {
    const result = await instantiate(...parameters);
    if (!("avt" in result.instance.exports))
      Reflect.set(globalThis, "septetMemory", result.instance.exports.memory);
    return result;
  };
}

/** @type {(name: string, index?: number, url?: string) => Promise<any>} Runs one function of page.js in a fresh page. */
async function measure(name, index, url = server.url) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(keepMemory);
  await page.goto(url);
  const result = await page.evaluate(async ({ path, name, index }) => (await import(path))[name](index), {
    path: "/bench/page.js",
    name,
    index,
  });
  await page.close();
  return result;
}

/** @type {() => number[]} Linux's counts of processor time by kind; elsewhere none. */
const ticks = () =>
  fs.existsSync("/proc/stat")
    ? fs.readFileSync("/proc/stat", "utf8").split(/\s+/).slice(1, 9).map(Number)
    : [];

/** A hypervisor's pauses land in the slowest samples, so above this percentage stolen a measurement is repeated. */
const MOST_STOLEN = 10;
const ATTEMPTS = 4;

/**
 * The figures of the least disturbed attempt, then the percentage of its processor time that went to other guests.
 * @type {(name: string, index?: number) => Promise<number[]>}
 */
async function measureWithSteal(name, index) {
  let [figures, leastStolen] = [/** @type {number[]} */ ([]), Infinity];
  for (let attempt = 0; attempt < ATTEMPTS && leastStolen > MOST_STOLEN; attempt++) {
    const before = ticks();
    const result = await measure(name, index);
    const [user, nice, system, , , , , steal] = ticks().map((count, kind) => count - before[kind]);
    const stolen = (100 * steal) / (user + nice + system + steal) || 0;
    if (stolen < leastStolen) [figures, leastStolen] = [Object.values(result), stolen];
  }
  return [...figures, leastStolen];
}

/** @type {(...cells: (string | number)[]) => void} */
const row = (...cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(cell < 20 && !Number.isInteger(cell) ? 1 : 0) : cell)).join(" | ")} |`,
  );
/** @type {(...titles: string[]) => void} */
const head = (...titles) => console.log(`\n| ${titles.join(" | ")} |\n|${"---|".repeat(titles.length)}`);

/** @type {Record<string, () => Promise<void>>} */
const sections = {
  async engines() {
    head("MB/s", "Septet", "avt", "xterm.js", "Times the faster peer");
    for (const [index, name] of WORKLOADS.slice(0, 4).entries()) {
      const { septet, avt, xterm } = await measure("engines", index);
      row(name, septet, avt, xterm, septet / Math.max(avt, xterm));
    }
  },
  async bulk() {
    head("Pass", "MB/s", "Times a copy");
    const speeds = await measure("bulkPasses", WORKLOADS.indexOf("one endless line"));
    for (const [name, speed] of Object.entries(speeds))
      row(name.replaceAll("_", " "), speed, speed / speeds.copy);
  },
  async growth() {
    head("Input", "render(), MB/s", "Time for ten times the input");
    for (const [index, name] of WORKLOADS.entries())
      row(name, ...Object.values(await measure("growth", index)));
  },
  async logs() {
    head("Hex, ms", "Names, ms", "Strings, ms");
    row(...Object.values(await measure("logs")));
  },
  async latency() {
    head("Input", "Selection, ms", "Step, ms", "Keystroke, ms", "Stolen, %");
    for (const [index, name] of WORKLOADS.entries()) row(name, ...(await measureWithSteal("latency", index)));
  },
  async compare() {
    if (!process.env.OTHER_DIST) return;
    const other = await serve({ ...folders, "/": process.env.OTHER_DIST }, { headers });
    head("Input", "Selection, ms", "Step, ms", "Keystroke, ms");
    for (const [index, name] of WORKLOADS.slice(0, 4).entries()) {
      /** @type {Record<string, number>[][]} Three rounds, each of the other release and then this one. */
      const rounds = [];
      while (rounds.length < 3)
        rounds.push([await measure("latency", index, other.url), await measure("latency", index)]);
      /** @type {(side: number, action: string) => string} */
      const median = (side, action) =>
        rounds
          .map((round) => round[side][action])
          .toSorted((a, b) => a - b)[1]
          .toFixed(1);
      row(name, ...Object.keys(rounds[0][0]).map((action) => `${median(1, action)} (${median(0, action)})`));
    }
    other.close();
  },
  async open() {
    head(
      "Input",
      "First screen, ms",
      "Tasks over 50 ms",
      "Longest wait, ms",
      "All studied, s",
      "Memory, MiB",
      "Stolen, %",
    );
    for (const [index, name] of WORKLOADS.entries()) row(name, ...(await measureWithSteal("open", index)));
    const [longTasks, longestWait, ...rest] = await measureWithSteal("endlessFeed");
    row("endless live feed", "", longTasks, longestWait, "", ...rest);
  },
  async reloads() {
    head("Memory after 2 loads, MiB", "After 50");
    row(...(await measure("reloads")));
  },
  async download() {
    head("File", "Bytes, gzip");
    const sizes = await downloadSizes(browser, server.url);
    for (const [name, size] of Object.entries(sizes)) row(name, `${size}`);
    row("all", `${Object.values(sizes).reduce((sum, size) => sum + size)}`);
  },
};

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Chromium ${browser.version()}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections))
  await sections[name]();
await browser.close();
server.close();
