// The page on its way out of the browser: as a file, as a picture, or to a printer.

/**
 * @param {string} name
 * @param {Blob} file
 */
export function download(name, file) {
  const link = Object.assign(document.createElement("a"), {
    download: name,
    href: URL.createObjectURL(file),
  });
  link.click();
  URL.revokeObjectURL(link.href);
}

/**
 * Draws an SVG at twice its size, if no side is then longer than `longestSide`.
 * @param {Blob} svg
 * @param {number} longestSide
 * @returns {Promise<Blob>}
 */
export async function toPng(svg, longestSide) {
  const picture = new Image();
  picture.src = URL.createObjectURL(svg);
  await picture.decode().finally(() => URL.revokeObjectURL(picture.src));
  const scale = 2 * Math.max(picture.width, picture.height) <= longestSide ? 2 : 1;
  const canvas = new OffscreenCanvas(scale * picture.width, scale * picture.height);
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/**
 * Prints a document from an unseen frame, which stays until the next one comes.
 * @param {string} html
 * @param {ShadowRoot} root
 */
export function print(html, root) {
  root.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { className: "unseen", inert: true });
  root.append(frame);
  const view = /** @type {Window & typeof globalThis} */ (frame.contentWindow);
  // A constructed sheet passes a content security policy that blocks <style>.
  const [before, styles, after] = html.split(/<\/?style>/);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(styles);
  const page = new DOMParser().parseFromString(before + after, "text/html");
  view.document.documentElement.replaceWith(page.documentElement);
  view.document.adoptedStyleSheets = [sheet];
  view.print();
}
