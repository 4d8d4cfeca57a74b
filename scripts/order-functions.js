// gzip looks only 32 kB back, so a module shrinks when similar functions lie side by side.
// Each function is named by its place in such an order, and wasm-opt sorts by name.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { SECTION, SectionReader, leb128, name, sized } from "./wasm-binary.js";

/** Functions are similar if they share runs of this many bytes that few others have. */
const RUN = 6;
const FEW = 60;
/** A function's pull on the next is halved with every so many bytes placed after it. */
const HALF_LIFE = 4000;

/** @type {(bodies: Buffer[]) => number[]} The indexes of the bodies, each followed by the one most like those just before. */
function similarOrder(bodies) {
  const runs = bodies.map(
    (body) => new Set(Array.from(body.subarray(RUN - 1), (_, start) => body.readUIntLE(start, RUN))),
  );
  /** @type {Map<number, number[]>} */
  const holders = new Map();
  runs.forEach((own, index) =>
    own.forEach((run) => holders.get(run)?.push(index) ?? holders.set(run, [index])),
  );

  const [order, left] = [[0], new Set(bodies.keys())];
  let pull = new Float64Array(bodies.length);
  /** @type {(index: number) => number} */
  const likeness = (index) => pull[index] / (runs[index].size + 30);
  for (let last = 0; left.delete(last) && left.size > 0; order.push(last)) {
    const fading = 0.5 ** (bodies[last].length / HALF_LIFE);
    pull = pull.map((value) => value * fading);
    for (const run of runs[last]) {
      const sharers = holders.get(run) ?? [];
      if (sharers.length < FEW) sharers.forEach((index) => (pull[index] += sharers.length ** -0.5));
    }
    last = [...left].reduce((best, index) => (likeness(index) > likeness(best) ? index : best));
  }
  return order;
}

/** @param {string} file a module without names. It is left as it is where wasm-opt is not on PATH. */
export function orderFunctions(file) {
  if (spawnSync("wasm-opt", ["--version"]).status !== 0) return;
  const wasm = fs.readFileSync(file);
  const [imports, code] = [new SectionReader(wasm, SECTION.import), new SectionReader(wasm, SECTION.code)];
  const order = similarOrder(Array.from({ length: code.count }, () => code.bytes()));
  const names = order.flatMap((_, index) => [
    ...leb128(imports.count + index),
    ...name(`f${10_000 + order.indexOf(index)}`),
  ]);
  const FUNCTION_NAMES = 1;
  const section = [...name("name"), FUNCTION_NAMES, ...sized([...leb128(code.count), ...names])];
  fs.appendFileSync(file, Buffer.from([SECTION.custom, ...sized(section)]));
  const sorting = spawnSync("wasm-opt", [
    file,
    "-o",
    file,
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-target-features",
  ]);
  if (sorting.status !== 0) throw new Error(`wasm-opt failed: ${sorting.stderr}`);
}
