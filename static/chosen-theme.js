// The theme that the visitor has chosen, which goes with them from page to page of the site.

const KEY = "septet-theme";

/** @returns {string} */
export function chosenTheme() {
  try {
    return sessionStorage.getItem(KEY) ?? "auto";
  } catch {
    return "auto";
  }
}

/** @param {string} theme */
export function chooseTheme(theme) {
  document.documentElement.dataset.theme = theme;
  try {
    sessionStorage.setItem(KEY, theme);
  } catch {
    // Storage is blocked, so the choice holds for this page alone.
  }
}
