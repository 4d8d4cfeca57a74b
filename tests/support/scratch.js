// A folder outside the checkout, and commands run in it.

import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";

export function useScratch() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "septet-"));
  after(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

export function run(command, cwd, env = {}) {
  try {
    return execSync(command, { cwd, env: { ...process.env, ...env }, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

// The first block of code in this language in the README.
export const readmeExample = (language) =>
  fs.readFileSync("README.md", "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];
