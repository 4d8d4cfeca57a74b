// Loads the wasm once, however many elements and callers ask for it.

import instantiate, { reportPanicsTo } from "septet-wasm";

/** @type {Promise<void> | undefined} */
let loading;
export let isLoaded = false;

/** @type {Set<(message: string) => void>} All elements share the wasm, so a panic stops them all. */
export const onPanic = new Set();

/** @returns {Promise<Response | BufferSource>} */
async function fetchWasm() {
  const url = new URL("./septet.wasm", import.meta.url);
  // Node cannot fetch a file. Asking for the module this way keeps bundlers from looking for it.
  const files = globalThis.process?.getBuiltinModule?.("node:fs");
  if (files && url.protocol === "file:") return files.readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}`);
  // Only this type can be compiled as it arrives, and some hosts send another.
  return response.headers.get("Content-Type") === "application/wasm" ? response : response.arrayBuffer();
}

/** @type {typeof import("./public.js").init} */
export const init = (wasm) => {
  loading ??= (async () => {
    try {
      await instantiate({ module_or_path: await (wasm ?? fetchWasm()) });
      reportPanicsTo((/** @type {string} */ message) => onPanic.forEach((show) => show(message)));
      isLoaded = true;
    } catch (error) {
      loading = undefined;
      throw error;
    }
  })();
  return loading;
};

export function requireLoaded() {
  if (!isLoaded) throw new Error("Septet is not loaded yet: await init() first.");
}
