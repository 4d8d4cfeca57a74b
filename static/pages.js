// What scripts add to the static pages: the theme, the way back to the explorer, and the words in the guide that set a figure.

import { chooseTheme, recall } from "./visit.js";

const themes = /** @type {HTMLSelectElement} */ (document.querySelector("select.theme"));
const toExplorer = /** @type {HTMLAnchorElement} */ (document.querySelector(".brand")).href;

/** The explorer keeps its theme in its link. */
function applyTheme() {
  chooseTheme(themes.value);
  for (const link of document.links) {
    const [page, fragment = ""] = link.href.split("#");
    if (page !== toExplorer) continue;
    const settings = fragment.split("&").filter((pair) => pair && !pair.startsWith("theme="));
    link.hash = (themes.value === "auto" ? settings : [...settings, `theme=${themes.value}`]).join("&");
  }
}

// The views in the bar lead back to the stream that the visitor left.
const left = (recall("link") ?? "").split("&").filter((pair) => pair && !pair.startsWith("view="));
for (const link of document.links) {
  if (link.closest(".views") && link.hash) link.hash = [...left, link.hash.slice(1)].join("&");
}

themes.value = recall("theme") ?? "auto";
themes.hidden = false;
themes.addEventListener("change", applyTheme);
applyTheme();

const figures = [...document.querySelectorAll("septet-explorer")];
for (const button of document.querySelectorAll("button")) {
  const figure = figures.find(
    (figure) => button.compareDocumentPosition(figure) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  button.disabled = false;
  button.addEventListener("click", () => {
    new URLSearchParams(button.dataset.set).forEach((value, name) => figure?.setAttribute(name, value));
    // The words that were pressed stay in sight if the two do not fit.
    for (const part of [figure, button]) part?.scrollIntoView({ block: "nearest" });
  });
}
