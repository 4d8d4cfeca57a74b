// @ts-nocheck Test support is not typed, but the benchmarks use it.
// Starts the machine's own Chromium.

import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

export function findProgram(variable, names) {
  const candidates = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env[variable] ?? candidates.find((candidate) => fs.existsSync(candidate));
  if (!found) throw new Error(`${names[0]} is not on PATH. Install it, or set ${variable} to its path.`);
  return found;
}

export const launch = () =>
  chromium.launch({
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-quic"],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
