// The height that an element keeps free until it has started, so that the page around it does not jump.

/** From this width the table stands beside the other panels, and Inspect's three panes beside each other. */
const WIDE = 980;

/** The usual heights in pixels, with a short stream: with all controls, with the minimal ones, and with none. */
const HEIGHTS = {
  bar: [48, 0, 0],
  table: [710, 670, 670],
  character: [200, 200, 200],
  stream: [260, 200, 85],
  device: [180, 195, 112],
  deviceView: [680, 570, 540],
  inspectView: [667, 222, 222],
  inspectViewStacked: [1470, 409, 383],
};
/** Below this width, headings and rows of buttons wrap, and these parts take so much more. */
const NARROW = 560;
/** @type {Partial<Record<keyof typeof HEIGHTS, number[]>>} */
const WHEN_NARROW = {
  table: [60, 60, 60],
  character: [180, 160, 160],
  stream: [220, 90, 50],
  deviceView: [180, 50, 20],
};

/**
 * @param {HTMLElement} element
 * @returns {number}
 */
export function usualHeight(element) {
  /** @type {(name: string) => string} */
  const setting = (name) => element.getAttribute(name)?.toLowerCase() ?? "";
  const level = Math.max(0, ["full", "minimal", "none"].indexOf(setting("controls")));
  /** @type {(part: keyof typeof HEIGHTS) => number} */
  const height = (part) =>
    HEIGHTS[part][level] + (element.clientWidth < NARROW ? (WHEN_NARROW[part]?.[level] ?? 0) : 0);
  /** @type {(part: keyof typeof HEIGHTS) => number} */
  const ifShown = (part) => (setting("panels") === "" || setting("panels").includes(part) ? height(part) : 0);
  const isWide = element.clientWidth >= WIDE;
  const [table, side] = [ifShown("table"), ifShown("character") + ifShown("stream") + ifShown("device")];
  const bar = table > 0 ? height("bar") : 0;
  if (setting("view") === "device") return bar + height("deviceView");
  if (setting("view") === "inspect") return bar + height(isWide ? "inspectView" : "inspectViewStacked");
  return bar + (isWide ? Math.max(table, side) : table + side);
}
