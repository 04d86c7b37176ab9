// What the reader types and clicks. A field tells Streamlit its text only when it is left, and a
// download knows only the run that drew it. So typing is noted at once, and a download waits for it.
import { scrollToTop } from "../../document/browser/elements.js";
import { BUTTON, CELL_EDITOR, confirmOnceDrawn, FIELD, FORM, GRID_MS, keyOf, liveButton, TO_TOP } from "./streamlit.js";

const WRITABLE = "input:not([type=range], [type=checkbox], [type=radio]), textarea, canvas";

export class Input {
  /** @type {{key: string, serial: number}[]} */
  held = [];
  releasing = false;
  /** @type {Element | null} */
  openCell = null;
  gridDone = 0;

  /** @param {import("../../document/browser/sync.js").TabSync} sync */
  constructor(sync) {
    this.sync = sync;
    /** @type {(type: string, listener: (target: Element, event: any) => unknown) => void} */
    const on = (type, listener) =>
      window.addEventListener(type, (event) => event.target instanceof Element && listener(event.target, event), true);
    on("input", (target) => this.typed(/** @type {HTMLInputElement} */ (target)));
    on("focusout", (target) => target.closest(FIELD) && sync.flush());
    // Another control is about to run the page, and what it does may depend on a player's step.
    on("pointerdown", (target) => target.closest(`.player, a, ${FIELD}`) || sync.flush());
    on("keydown", (target, event) => this.pressed(target, event));
    on("click", (target, event) => this.clicked(target, event));
  }

  /** @param {Element | null} element Gives the key of the field that it is in. */
  fieldOf(element) {
    const field = element?.closest(FIELD);
    return field ? keyOf(field) : "";
  }

  /** @param {HTMLInputElement} target */
  typed(target) {
    const key = this.fieldOf(target);
    if (key) this.sync.note({ kind: "typed", topic: key, view: key.replace(/-\w+$/, ""), value: target.value });
    else if (target.closest(CELL_EDITOR)) this.openCell = target;
    if (key && history.state?.entry?.marks.example) this.sync.history.write();
  }

  leaveField() {
    if (this.openCell?.isConnected) {
      this.openCell.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    }
  }

  /** @param {() => void} action */
  afterTheGrid(action) {
    if (this.openCell) [this.openCell, this.gridDone] = [null, Date.now() + GRID_MS];
    if (this.gridDone > Date.now()) setTimeout(action, this.gridDone - Date.now());
    else action();
  }

  /** @param {Element} target @param {KeyboardEvent} event */
  pressed(target, event) {
    if (this.sync.history.presenting) return;
    if (target.closest(CELL_EDITOR)) return confirmOnceDrawn(target, event);
    const writing = target.closest(WRITABLE);
    if (event.key === "Enter" && (target.matches("input") || event.ctrlKey || event.metaKey)) {
      this.sync.flush();
      target.closest(FORM)?.querySelector("button")?.click();
    } else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z" && !writing) {
      // After a board has sent the move that it was holding back.
      setTimeout(() => this.sync.post({ kind: event.shiftKey ? "redo" : "undo" }));
    } else if (["Enter", " "].includes(event.key) && !writing && !target.closest(".player")) {
      this.sync.flush();
    }
  }

  /** @param {Element} target @param {MouseEvent} event */
  clicked(target, event) {
    const { sync } = this;
    const link = /** @type {HTMLAnchorElement | null} */ (target.closest("a[data-place]"));
    const order = target.closest("[data-order]")?.getAttribute("data-order");
    const button = target.closest("button")?.closest(BUTTON);
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      sync.history.go(link.href);
    } else if (order) {
      sync.post({ kind: order });
    } else if (button && !this.releasing) {
      if (button.closest(TO_TOP)) scrollToTop();
      const key = keyOf(button);
      if (!key.includes("download") && !this.openCell && this.gridDone < Date.now()) return sync.flush();
      event.stopImmediatePropagation();
      this.held.push({ key, serial: sync.post({ kind: "wait" }) });
    }
  }

  /** A button that what was typed has taken off the page is not pressed. */
  releaseClicks() {
    const due = this.held.filter(({ serial }) => serial <= this.sync.drawn);
    this.held = this.held.slice(due.length);
    for (const { key } of due) {
      setTimeout(() => {
        this.releasing = true;
        liveButton(key)?.click();
        this.releasing = false;
      }, 50);
    }
  }
}
