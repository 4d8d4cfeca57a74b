// wasm-bindgen ends each import's name with a hash, which the download then carries twice and gzip
// cannot shrink. wasm-opt can shorten only the imports of a module named "env".

import { SECTION, SectionReader, leb128, name, sized } from "./wasm-binary.js";

const FUNCTION = 0;

/**
 * @param {{wasm: Buffer, glue: string}} built
 * @returns {{wasm: Buffer, glue: string}}
 */
export function shortenImports({ wasm, glue }) {
  const imports = new SectionReader(wasm, SECTION.import);
  const entries = leb128(imports.count);
  for (let index = 0; index < imports.count; index++) {
    const [module, long, short] = [`${imports.bytes()}`, `${imports.bytes()}`, `_${index}`];
    if (imports.number() !== FUNCTION || !glue.includes(`${long}:`))
      throw new Error(`Cannot rename the import ${long}.`);
    entries.push(...name(module), ...name(short), FUNCTION, ...leb128(imports.number()));
    glue = glue.replace(`${long}:`, `${short}:`);
  }
  const section = Buffer.from([SECTION.import, ...sized(entries)]);
  return {
    wasm: Buffer.concat([wasm.subarray(0, imports.start), section, wasm.subarray(imports.offset)]),
    glue,
  };
}
