// The little of WebAssembly's binary format that the build needs.

/** @type {(value: number) => number[]} */
export const leb128 = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7)]);
/** @type {(bytes: number[]) => number[]} */
export const sized = (bytes) => [...leb128(bytes.length), ...bytes];
/** @type {(text: string) => number[]} */
export const name = (text) => sized([...Buffer.from(text)]);

export const SECTION = { custom: 0, import: 2, code: 10 };

/** Reads one section, which is a list of `count` entries. */
export class SectionReader {
  /**
   * @param {Buffer} wasm
   * @param {number} id
   */
  constructor(wasm, id) {
    this.wasm = wasm;
    /** @type {number} */
    this.offset = 8;
    while (wasm[this.offset++] !== id) this.bytes();
    this.start = this.offset - 1;
    this.number();
    this.count = this.number();
  }

  /** @returns {number} */
  number() {
    if (this.offset >= this.wasm.length) throw new Error("The wasm module ends too soon.");
    const byte = this.wasm[this.offset++];
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }

  /** @returns {Buffer} a run of bytes that starts with its length */
  bytes() {
    const length = this.number();
    return this.wasm.subarray(this.offset, (this.offset += length));
  }
}
