// What goes with the visitor from page to page of the site: their theme, and the explorer as they left it.

/** @type {(name: "theme" | "link") => string | null} */
export function recall(name) {
  try {
    return sessionStorage.getItem(`septet-${name}`);
  } catch {
    return null;
  }
}

/** @type {(name: "theme" | "link", value: string) => void} */
export function remember(name, value) {
  try {
    sessionStorage.setItem(`septet-${name}`, value);
  } catch {
    // Storage is blocked, so it holds for this page alone.
  }
}

/** @param {string} theme */
export function chooseTheme(theme) {
  document.documentElement.dataset.theme = theme;
  remember("theme", theme);
}
