// Follows the host page's theme. Sites signal it in many ways, but all of them change the colour of text.

/** @type {OffscreenCanvasRenderingContext2D | null} */
let canvas = null;

/**
 * @param {string} colour in any CSS syntax; a canvas turns it into RGB
 * @returns {boolean}
 */
function isLight(colour) {
  canvas ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!canvas) return false;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

/**
 * Keeps the colour scheme of `target` in step with the text around `element`, until `signal` aborts.
 * @param {HTMLElement} element
 * @param {HTMLElement} target
 * @param {AbortSignal} signal
 */
export function followTheme(element, target, signal) {
  let last = "";
  const update = () => {
    const { color } = getComputedStyle(element);
    if (color && color !== last)
      target.style.setProperty("color-scheme", isLight((last = color)) ? "dark" : "light");
  };
  update();
  // The style sheet gives `target` a brief transition of colour, so any change to it is heard here.
  target.addEventListener("transitionend", update, { signal });
  // An element that is not displayed has no transitions, but it changes size when it appears.
  const appearing = new ResizeObserver(update);
  appearing.observe(target);
  signal.addEventListener("abort", () => appearing.disconnect());
}
