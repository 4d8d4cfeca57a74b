// wasm-bindgen ends each import's name with a hash, which the download then carries twice and gzip
// cannot shrink. wasm-opt can shorten only the imports of a module named "env".

const IMPORT_SECTION = 2;
const FUNCTION = 0;

/** @type {(value: number) => number[]} */
const leb128 = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7)]);
/** @type {(text: string) => number[]} */
const name = (text) => [...leb128(text.length), ...Buffer.from(text)];

/**
 * @param {{wasm: Buffer, glue: string}} built
 * @returns {{wasm: Buffer, glue: string}}
 */
export function shortenImports({ wasm, glue }) {
  let offset = 8;
  /** @type {() => number} */
  const number = () => (wasm[offset] < 0x80 ? wasm[offset++] : (wasm[offset++] & 0x7f) + 0x80 * number());
  /** @type {(length: number) => string} */
  const text = (length) => wasm.toString("utf8", offset, (offset += length));

  while (wasm[offset] !== IMPORT_SECTION) {
    offset += 1;
    text(number());
  }
  const start = offset++;
  number();
  const count = number();
  const section = leb128(count);
  for (let index = 0; index < count; index++) {
    const [module, long, short] = [text(number()), text(number()), `_${index}`];
    if (wasm[offset++] !== FUNCTION || !glue.includes(`${long}:`))
      throw new Error(`Cannot rename the import ${long}.`);
    section.push(...name(module), ...name(short), FUNCTION, ...leb128(number()));
    glue = glue.replace(`${long}:`, `${short}:`);
  }
  const rewritten = Buffer.from([IMPORT_SECTION, ...leb128(section.length), ...section]);
  return { wasm: Buffer.concat([wasm.subarray(0, start), rewritten, wasm.subarray(offset)]), glue };
}
