// The outline's keys, ticks and drags.
import { sync } from "../../document/browser/elements.js";

/** @typedef {import("./outline.js").Outline} Outline */

/** These have a use of their own for the keys. */
const BUSY = "input:not([type=checkbox]), textarea, select, dialog, .figures";

/** @param {Outline} outline */
export function listenToOutline(outline) {
  const { list } = outline;
  /** Where a range begins. @type {import("./cells.js").CellView | undefined} */
  let anchor;
  list.root.addEventListener("click", ({ target, shiftKey }) => {
    const view = list.viewAt(target);
    if (!view || target !== view.box) return;
    const ends = [view, shiftKey && anchor?.root.isConnected ? anchor : view].map((each) => list.shown.indexOf(each));
    for (const each of list.shown.slice(Math.min(...ends), Math.max(...ends) + 1)) each.box.checked = view.box.checked;
    anchor = view;
    outline.refresh();
  });

  /** @param {KeyboardEvent} event */
  const pressed = (event) => {
    if (!list.root.isConnected) return document.removeEventListener("keydown", pressed);
    if (sync().history.presenting || /** @type {Element} */ (event.target).closest(BUSY)) return undefined;
    const action = actionOf(outline, event);
    if (action) event.preventDefault();
    return action?.();
  };
  document.addEventListener("keydown", pressed);
  listenToDrags(outline);
}

/** @param {Outline} outline @param {KeyboardEvent} event @returns {(() => unknown) | undefined} */
function actionOf(outline, { key, target, ctrlKey, metaKey, altKey, shiftKey }) {
  const { list, chosen } = outline;
  const view = list.viewAt(target);
  const inHand = view && target === view.box ? view : undefined;
  const cells = chosen.length ? chosen : inHand ? [inHand.cell] : [];
  const command = ctrlKey || metaKey ? key.toLowerCase() : "";
  const direction = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (command === "z" || command === "y") return () => outline.revisit(shiftKey || command === "y" ? "redo" : "undo");
  if (command === "v") return () => outline.paste(view?.cell);
  if (!cells.length) return undefined;
  if (["c", "x"].includes(command) && !String(getSelection())) return () => outline.take(cells, command === "c");
  if (direction && altKey) return () => outline.shift(cells, direction);
  if (key === "Delete" || (key === "Backspace" && inHand)) return () => outline.remove(cells);
  if (key === "Escape") return () => outline.choose([]);
  if (!inHand) return undefined;
  if (command === "a") return () => outline.choose([...list.views.keys()]);
  if (key === "Enter") return () => inHand.unfold();
  const at = list.shown.indexOf(inHand);
  const next = list.shown[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: list.shown.length - 1 }[key] ?? -1];
  if (!next) return undefined;
  return () => {
    const ends = [at, list.shown.indexOf(next)];
    // Going back over chosen cells gives them up.
    const shrinks = direction && next.box.checked && !list.shown[at - direction]?.box.checked;
    if (shiftKey && shrinks) inHand.box.checked = false;
    else if (shiftKey)
      for (const each of list.shown.slice(Math.min(...ends), Math.max(...ends) + 1)) each.box.checked = true;
    next.box.focus();
    outline.refresh();
  };
}

/** @param {Outline} outline */
function listenToDrags(outline) {
  const { list } = outline;
  /** @type {import("./books.js").Cell[]} */
  let dragged = [];
  const unmark = () => list.root.querySelector("[data-drop]")?.removeAttribute("data-drop");
  list.root.ondragstart = ({ target, dataTransfer }) => {
    const view = list.viewAt(target);
    dragged = view && target === view.grip ? outline.movingWith(view.cell) : [];
    if (view && dragged.length) dataTransfer?.setDragImage(view.head, 0, 0);
  };
  list.root.ondragover = (event) => {
    const view = list.viewAt(event.target);
    if (!view || !dragged.length) return;
    event.preventDefault();
    unmark();
    const { top, height } = view.root.getBoundingClientRect();
    view.root.dataset.drop = event.clientY > top + height / 2 ? "after" : "before";
  };
  list.root.ondrop = (event) => {
    const view = list.viewAt(event.target);
    if (!view || !dragged.length) return;
    event.preventDefault();
    outline.putBeside(dragged, view.cell, view.root.dataset.drop === "after", event.ctrlKey || event.altKey);
  };
  list.root.ondragend = () => {
    dragged = [];
    unmark();
  };
}
