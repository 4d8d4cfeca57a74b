// What scripts/finish-dist.js supplies when it bundles these sources.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "septet-wasm-bytes" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** mdBook defines this on each page. */
declare const path_to_root: string;
