// Shows the HTML of document/live.py in an element, and reports what the reader does there.
import { DragView } from "./drag_view.js";
import { addElement, scrollToTop } from "./elements.js";
import { GridView } from "./grid.js";
import { LivePlayer } from "./live_player.js";
import { drawFigure, onPointClick } from "./plot.js";
import { beingTyped, redraw, SCRIPTED } from "./redraw.js";

const TYPED = "input:is([type=text], [type=number]), textarea";

/**
 * @typedef {object} LiveListener
 * @property {(name: string, value: unknown) => number} act Gives a number that grows with each call.
 * @property {(name: string, value: unknown) => unknown} [typed] At each key, before `act` has the whole text.
 * @property {(name: string) => unknown} [download]
 * @property {(element: HTMLElement, data: any) => unknown} [mount] For a `Mounted` block, at each drawing.
 * @property {() => Promise<unknown>} [plotly] Loads it, where the page has not.
 * @property {import("./live_player.js").StepListener} [steps] Without it, a player has only the steps in the HTML.
 */

/** Undefined for a number that is none, or out of range. @param {any} control */
function valueOf(control) {
  if (control instanceof HTMLFieldSetElement) {
    const chosen = [...control.querySelectorAll("input")].filter((box) => box.checked);
    const values = chosen.map(({ value }) => JSON.parse(value));
    return control.querySelector("[type=radio]") ? values[0] : values;
  }
  if (control instanceof HTMLSelectElement) return JSON.parse(control.value);
  if (control.type === "checkbox") return control.checked;
  if (!["number", "range"].includes(control.type)) return control.value;
  return control.validity.valid ? control.valueAsNumber : undefined;
}

/** @param {HTMLElement} element @param {LiveListener["act"]} act */
export function chartIn(element, act) {
  const box = addElement(element, "div", { role: "figure" });
  let name = "";
  onPointClick(box, (value) => name && act(name, value));
  return {
    /** @param {{content: string, description: string, view?: string | null}} data */
    update({ content, description, view }) {
      name = view ?? "";
      box.ariaLabel = description;
      drawFigure(box, JSON.parse(content));
    },
  };
}

export class LiveView {
  /** @type {Map<HTMLElement, {update(data: any, seen: number): unknown, close?(): void}>} */
  views = new Map();
  seen = 0;

  /** @param {HTMLElement} root @param {LiveListener} listener */
  constructor(root, listener) {
    this.root = root;
    this.listener = listener;
    root.classList.add("live");
    /** @type {(type: string, selector: string, action: (control: any, event: any) => unknown) => void} */
    const on = (type, selector, action) =>
      root.addEventListener(type, (event) => {
        const control = event.target instanceof Element && event.target.closest(selector);
        if (control) action(control, event);
      });
    on("click", 'button[data-action]:not([aria-disabled="true"])', (button) => {
      if (button.closest("[data-stack=to-top]")) scrollToTop();
      listener.act(button.dataset.action, true);
    });
    on("click", "[data-download]", (button) => listener.download?.(button.dataset.download));
    on("input", "input[data-action], textarea[data-action]", (field) => this.typed(field));
    on("change", ":is(input, textarea, select, fieldset)[data-action]", (control) => this.changed(control));
    on("change", "[data-file]", (field) => this.sendFile(field));
    on("keydown", "[data-stack=form] input", (field, event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      if (beingTyped.has(field)) this.changed(field);
      field.closest("[data-stack=form]").querySelector("button")?.click();
    });
  }

  /** @param {any} field */
  typed(field) {
    if (field.type === "range") field.nextElementSibling.textContent = field.value;
    if (!field.matches(TYPED)) return;
    beingTyped.add(field);
    if (valueOf(field) !== undefined) this.listener.typed?.(field.dataset.action, valueOf(field));
  }

  /** @param {any} control */
  changed(control) {
    const value = valueOf(control);
    if (control.matches(TYPED) && !beingTyped.delete(control)) return;
    if (value === undefined) control.reportValidity();
    else this.listener.act(control.dataset.action, value);
  }

  /** Of a file that is too large, it sends just enough for Python to refuse it. @param {HTMLInputElement} field */
  sendFile(field) {
    const [file] = field.files ?? [];
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => {
      field.value = "";
      this.listener.act(field.dataset.file ?? "", {
        name: file.name,
        base64: String(reader.result).split(",")[1] ?? "",
      });
    };
    reader.readAsDataURL(file.slice(0, Number(field.dataset.most) + 1));
  }

  /**
   * Done once the figures are mounted.
   * @param {string | null} html Null for what the element holds already.
   * @param {number} seen The last number of `act` that the HTML has followed.
   */
  async show(html, seen = Infinity) {
    this.seen = seen;
    if (html !== null) redraw(this.root, html);
    for (const [element, view] of this.views) {
      if (this.root.contains(element)) continue;
      view.close?.();
      this.views.delete(element);
    }
    /** A notebook's cells have views of their own. @param {string} selector */
    const all = (selector) =>
      /** @type {HTMLElement[]} */ ([...this.root.querySelectorAll(selector)]).filter(
        (element) => element.closest(".live") === this.root,
      );
    for (const element of all("[data-mount]")) this.listener.mount?.(element, JSON.parse(element.dataset.mount ?? ""));
    const figures = `:is(${SCRIPTED}):not([data-mount], [data-own])`;
    if (all(figures).length) await this.listener.plotly?.();
    await Promise.all(all(figures).map((element) => this.showFigure(element)));
  }

  /** @param {HTMLElement} element */
  async showFigure(element) {
    const { chart, drag, steps, grid } = element.dataset;
    const data = JSON.parse(chart ?? drag ?? steps ?? grid ?? "");
    const view = this.views.get(element) ?? this.viewFor(element, data);
    this.views.set(element, view);
    await view.update(data, this.seen);
    element.querySelector(":scope > .drawn-ahead")?.remove();
  }

  /** @param {HTMLElement} element @param {any} first */
  viewFor(element, first) {
    const { act, steps } = this.listener;
    if (element.dataset.steps) return new LivePlayer(element, first, act, steps);
    if (element.dataset.grid) return new GridView(element, first, this.listener);
    if (element.dataset.drag) {
      const view = new DragView(element, first, act);
      return { update: (/** @type {any} */ data, /** @type {number} */ seen) => view.update({ ...data, seen }) };
    }
    return chartIn(element, act);
  }

  close() {
    for (const view of this.views.values()) view.close?.();
  }
}
