// Starts the fuzzer's corpora from the sample pastes: alone, in several lines, and repeated to 64 kB.

import fs from "node:fs";

/** @type {{input: string}[]} */
const pastes = JSON.parse(fs.readFileSync("tests/native/pastes.json", "utf8"));

for (const target of ["notations", "link"]) fs.mkdirSync(`fuzz/corpus/${target}`, { recursive: true });
for (const [index, { input }] of pastes.entries()) {
  for (const count of [1, 4, Math.ceil(2 ** 16 / input.length)]) {
    // The target takes its first byte for the notation to ask for.
    fs.writeFileSync(
      `fuzz/corpus/notations/${index}-${count}`,
      String.fromCharCode(index) + `${input}\n`.repeat(count),
    );
  }
  const settings = index % 2 ? "v=1" : "v=2&view=inspect";
  fs.writeFileSync(`fuzz/corpus/link/${index}`, `${settings}&input=${encodeURIComponent(input)}`);
}
