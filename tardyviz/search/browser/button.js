// The button and the keys that open the search.
import { addElement, sync } from "../../document/browser/elements.js";
import { SearchDialog } from "./dialog.js";
import { followOpenedFragment } from "./landing.js";

const FIELD =
  "input:not([type=range], [type=checkbox], [type=radio]), textarea, select, canvas, [contenteditable], dialog";

/** @type {SearchDialog | undefined} */
let dialog;

function open() {
  const button = document.querySelector("button.search");
  if (button) (dialog ??= new SearchDialog()).open(getComputedStyle(button).colorScheme);
}

/** @param {KeyboardEvent} event */
function pressed(event) {
  const { key, target, ctrlKey, metaKey, altKey, shiftKey } = event;
  // The slides have keys of their own.
  if (sync().history.presenting || !(target instanceof Element)) return;
  const commanded = ctrlKey || metaKey;
  if (commanded ? key?.toLowerCase() !== "k" || altKey || shiftKey : key !== "/" || target.closest(FIELD)) return;
  event.preventDefault();
  open();
}

/** @param {HTMLElement} parentElement */
export function mountSearchButton(parentElement) {
  if (parentElement.querySelector("button")) return;
  addElement(parentElement, "button", {
    className: "search",
    ariaLabel: "Search",
    ariaHasPopup: "dialog",
    ariaKeyShortcuts: "Control+K /",
    title: "Search (Ctrl-K or /)",
    innerHTML: `<svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="6.5" cy="6.5" r="5"/><path d="M10 10l5 5"/></svg><span>Search</span>`,
    onclick: open,
  });
  window.addEventListener("keydown", pressed, true);
  followOpenedFragment();
}
