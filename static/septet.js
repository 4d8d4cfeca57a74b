// The entry of dist/septet.js: importing it registers <septet-explorer> and offers the functions.

import { defineElement } from "./element.js";

export * from "./functions.js";
export { init, init as default } from "./runtime.js";

// Node has the functions but no elements.
if (globalThis.customElements) defineElement();
