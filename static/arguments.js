// Checks the types and sizes of arguments, which wasm cannot.

import { requireLoaded } from "./runtime.js";

/** As `limits::STREAM`. Checking here keeps a larger array from being copied into wasm at all. */
const STREAM_LIMIT = 64 * 2 ** 20;
/** As `limits::OUTPUT`. */
const TEXT_LIMIT = 256 * 2 ** 20;

/**
 * @param {string} message
 * @returns {Error}
 */
const pastLimit = (message) => Object.assign(new RangeError(message), { kind: "limit" });

/**
 * @param {unknown} bytes
 * @returns {Uint8Array}
 */
export function asBytes(bytes) {
  // `instanceof` would refuse an array from another frame.
  if (Object.prototype.toString.call(bytes) !== "[object Uint8Array]") {
    throw new TypeError("Bytes must be a Uint8Array. Use read() to get them from text.");
  }
  return /** @type {Uint8Array} */ (bytes);
}

/**
 * @param {unknown} bytes
 * @returns {Uint8Array}
 */
export function stream(bytes) {
  requireLoaded();
  if (asBytes(bytes).length > STREAM_LIMIT)
    throw pastLimit("That is more than the 64 MiB a stream can hold.");
  return asBytes(bytes);
}

/**
 * @param {unknown} value
 * @returns {string}
 */
export function text(value) {
  requireLoaded();
  if (typeof value !== "string") throw new TypeError(`Text must be a string, not ${typeof value}.`);
  if (value.length > TEXT_LIMIT) throw pastLimit("That is more than the 256 MiB of text that can be read.");
  return value;
}

/**
 * @param {unknown} list
 * @returns {Uint8Array[]}
 */
export function frames(list) {
  requireLoaded();
  if (!Array.isArray(list)) throw new TypeError("The frames must be an array of Uint8Array.");
  const all = Array.from(list, asBytes);
  if (all.reduce((total, frame) => total + frame.length, 0) > STREAM_LIMIT)
    throw pastLimit("Those frames are more than the 64 MiB a stream can hold.");
  return all;
}

/**
 * @param {unknown} rule what findCheck gave, or its `rule`
 * @returns {string}
 */
export function ruleText(rule) {
  const value = typeof rule === "object" && rule && "rule" in rule ? rule.rule : rule;
  if (typeof value !== "string") throw new TypeError("A rule must be one that findCheck gave, or its text.");
  return value;
}
