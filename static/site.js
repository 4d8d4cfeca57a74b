// What the site adds to the element: its state lives in the URL fragment, and in the browser's history.

import "./septet.js";
import { chooseTheme, remember } from "./visit.js";

/** Safari allows about three changes of history a second. */
const QUIET_TIME = 350;
/** Revisions of the stream mean something only to the page that counted them. */
const VISIT = Math.random();

const explorer = /** @type {import("./public.js").SeptetExplorer} */ (
  document.querySelector("septet-explorer")
);
let isRestoring = false;
let isNewStep = false;
let lastChange = "";
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

function showTheme() {
  chooseTheme(explorer.setting("theme") || "auto");
}

/** What an entry of the history holds besides its link: the way back to a stream that no link can hold. */
const entryState = () => ({ visit: VISIT, revision: explorer.revision });

function restore() {
  clearTimeout(timer);
  [isRestoring, lastChange, timer] = [true, "", undefined];
  // Before the wasm has loaded this only waits, and the element sends no event for it.
  explorer.restore(location.hash, history.state?.visit === VISIT ? history.state.revision : undefined);
  isRestoring = false;
  showTheme();
}

/** @param {boolean} isNewEntry */
function save(isNewEntry) {
  const hash = `#${explorer.link}`;
  if (hash === location.hash && history.state?.revision === explorer.revision) return;
  history[isNewEntry ? "pushState" : "replaceState"](entryState(), "", hash);
}

function saveSoon() {
  timer ??= setTimeout(() => {
    timer = undefined;
    save(false);
  }, QUIET_TIME);
}

// A click, a choice or a paste is a step for Back. So is the first of a run of keystrokes or ticks, but not the rest.
explorer.addEventListener("septet-change", ({ detail: { changed } }) => {
  if (isRestoring) return;
  showTheme();
  const change = ["bytes", "input", "at", "range"].some((name) => changed.includes(name))
    ? "stream"
    : changed.join();
  if (isNewStep || change !== lastChange) save(true);
  else saveSoon();
  [isNewStep, lastChange] = [false, change];
});

/** @param {Event} event */
function startStep(event) {
  const target = /** @type {Element} */ (event.composedPath()[0]);
  if (event.type === "input" && !target.matches("select, [type=file]")) return;
  if (timer) save(false);
  isNewStep = true;
}

for (const type of ["pointerdown", "input", "paste", "drop"])
  addEventListener(type, startStep, { capture: true });

addEventListener("beforeunload", (event) => {
  // A reload must not lose the last keystrokes.
  if (timer) save(false);
  if (explorer.unsaved) event.preventDefault();
});
addEventListener("pagehide", () => remember("link", location.hash.slice(1)));
addEventListener("popstate", restore);
restore();
explorer.ready.then(showTheme);
