// The entry of dist/septet-standalone.js: a classic script with the wasm inside, for pages opened from disk.

import wasm from "septet-wasm-bytes";
import { defineElement } from "./element.js";
import { init } from "./runtime.js";

export * from "./functions.js";
export { init };

// Each element reports a failure itself.
init(wasm).catch(() => {});
defineElement();
