// One cell of the notebook's page. Its text and its figures are fetched when it comes into view.
import { localStore } from "./books.js";
import { addButton, addElement, ask, ignoreDoubleClicks, sync } from "../../document/browser/elements.js";
import { NoteField, showMarkdown } from "./notes.js";
import { PictureField } from "./pictures.js";
import { LiveView } from "../../document/browser/live.js";
import { SlideChoice } from "./slide_choice.js";

/** @typedef {{cell: import("./books.js").Cell, index: number, start: number, where?: string}} Listed `where` names its notebook. */

/** As in notebook/limits.py. */
const MOST_MINUTES = 999;

let leftCell = "";

/** The cell whose link the reader has followed, once. */
export function takeLeftCell() {
  const id = leftCell;
  leftCell = "";
  return id;
}

export class CellView {
  /** @type {NoteField | undefined} */
  editor;
  /** @type {LiveView | undefined} */
  view;
  /** @type {SlideChoice | undefined} */
  choice;
  /** The link that it has fetched, once it has been seen. @type {string | undefined} */
  loaded;
  /** @type {unknown[]} */
  looks = [];

  /** @param {import("./books.js").Cell} cell @param {import("./outline.js").Outline} outline */
  constructor(cell, outline) {
    this.cell = cell;
    this.outline = outline;
    /** @type {Listed} */
    this.listed = { cell, index: 0, start: 0 };
    this.root = Object.assign(document.createElement("article"), { className: `cell ${cell.kind}` });
    const head = (this.head = addElement(this.root, "div", { className: "row head" }));
    this.box = addElement(head, "input", { type: "checkbox", title: "With Shift, a range" });
    const grip = { className: "grip", textContent: "⠿", title: "Drag to move", draggable: true, ariaHidden: "true" };
    this.grip = addElement(head, "span", grip);
    this.place = addElement(head, "input", {
      type: "number",
      min: 1,
      ariaLabel: "Place in the notebook",
      title: "Type a number to move the cell",
    });
    this.place.onchange = () => {
      const index = Math.round(this.place.valueAsNumber) - 1;
      if (this.place.value) outline.put(outline.movingWith(this.cell), this.cell.book, index);
      this.place.valueAsNumber = this.listed.index + 1;
    };
    this.title = addElement(head, "input", { type: "text", className: "title", ariaLabel: "Title" });
    this.title.oninput = () => localStore().amend(`cell.${cell.id}`, { title: this.title.value });
    const limits = { min: 0, max: MOST_MINUTES };
    this.minutes = addElement(head, "input", { type: "number", ariaLabel: "Minutes", placeholder: "min", ...limits });
    this.minutes.onchange = () => {
      const minutes = Math.min(Math.max(Math.round(this.minutes.valueAsNumber) || 0, 0), MOST_MINUTES);
      this.minutes.value = String(minutes || "");
      outline.amend(this.cell, { minutes }, "Set a cell’s minutes.");
    };
    this.time = addElement(head, "span", { className: "aside time" });
    const tools = addElement(head, "div", { className: "row tools" });
    ignoreDoubleClicks(tools);
    addButton(tools, "↑", () => outline.shift([this.cell], -1)).ariaLabel = "Move up";
    addButton(tools, "↓", () => outline.shift([this.cell], 1)).ariaLabel = "Move down";
    this.edit = addButton(tools, "", () => this.setEditing(!this.editor));
    addButton(tools, "Delete", () => outline.remove([this.cell]));
    this.fold = addButton(head, "", () => this.unfold());
    Object.assign(this.fold, { className: "unfold", ariaLabel: "Show this cell", ariaExpanded: "false" });

    this.body = addElement(this.root, "div", { className: "body" });
    this.words = addElement(this.body, "div");
    this.text = addElement(this.words, "div", { className: "note" });
    this.text.ondblclick = () => this.setEditing(true);
    if (cell.kind === "view") {
      this.addViewTools();
      this.figures = addElement(this.body, "div", { className: "figures", ariaBusy: "true" });
    } else this.picture = new PictureField(this);
    if (cell.link) this.link = this.addLink();
  }

  /** In the outline. */
  unfold(open = this.fold.ariaExpanded !== "true") {
    this.fold.ariaExpanded = String(open);
    this.root.classList.toggle("open", open);
  }

  addViewTools() {
    const box = addElement(this.body, "div");
    const row = addElement(box, "div", { className: "row" });
    const choosing = addButton(row, "Choose slides and steps", () => {
      this.choice?.root.remove();
      /** @param {string} link */
      const write = (link) => this.outline.amend(this.cell, { link }, "Chose a view’s slides and steps.");
      this.choice = this.choice ? undefined : new SlideChoice(box, write);
      this.choice?.show(this.cell);
      choosing.ariaExpanded = String(Boolean(this.choice));
    });
    choosing.ariaExpanded = "false";
    addButton(row, "Use these jobs, or sets, throughout", () => this.outline.useThroughout(this.cell));
  }

  /** A note only leads to its stage. A view also brings back its work. */
  addLink() {
    const textContent = this.figures ? "Open in its lesson →" : "Go to this stage →";
    const link = addElement(this.body, "a", { textContent });
    if (!this.figures) link.dataset.place = "";
    else {
      link.onclick = (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        leftCell = this.cell.id;
        sync().history.open(link.href, this.cell.long_texts ?? {});
      };
    }
    return link;
  }

  show(listed = this.listed) {
    const { cell, index, start, where } = listed;
    const { title = "", text, link = "", minutes = 0 } = cell;
    const before = this.listed;
    [this.listed, this.cell] = [listed, cell];
    // Each key that is typed anywhere comes here, for every cell.
    const looks = [
      title,
      text,
      link,
      minutes,
      cell.picture,
      cell.description,
      index,
      start,
      where,
      this.loaded,
      this.editor,
    ];
    if (looks.every((each, at) => each === this.looks[at])) return;
    if (!this.looks.length || index !== before.index) this.place.valueAsNumber = index + 1;
    if (!this.looks.length || minutes !== before.cell.minutes) this.minutes.value = String(minutes || "");
    this.looks = looks;
    if (this.title.value !== title) this.title.value = title;
    // In the outline, a text's first line stands for it.
    this.title.placeholder = (!this.figures && text.match(/[^#\s].{0,80}/)?.[0]) || "Title";
    this.root.dataset.name = this.root.ariaLabel = title || `Cell ${index + 1}`;
    this.box.ariaLabel = `Choose cell ${index + 1}: ${title || this.title.placeholder}`;
    this.time.textContent = where ?? (minutes ? `${start}–${start + minutes} min` : "");
    this.edit.textContent = this.editor ? "Done" : "Edit";
    if (this.link) this.link.href = sync().history.urlOf(link);
    this.editor?.refresh();
    this.picture?.show(cell, Boolean(this.editor));
    this.choice?.show(cell);
    // Until it is seen, the bare text serves the browser's own search and printing.
    if (this.loaded === undefined) this.text.textContent = text;
    else if (!this.editor) showMarkdown(this.text, text);
  }

  /** @param {boolean} editing */
  setEditing(editing) {
    const key = `cell.${this.cell.id}`;
    this.editor?.root.remove();
    const [label, read] = [this.figures ? "Your remark" : "Your text", () => localStore().get(key)?.text ?? ""];
    // All of the cell is written, in case another tab has deleted it meanwhile.
    /** @param {string} text */
    const write = (text) => localStore().set(key, { ...(localStore().get(key) ?? this.cell), text });
    this.editor = editing ? new NoteField(this.words, label, read, write) : undefined;
    this.text.hidden = editing;
    if (editing) this.unfold(true);
    this.show();
    this.editor?.field.focus();
  }

  async load() {
    const link = (this.loaded = this.cell.link ?? "");
    this.show();
    const { figures } = this;
    if (!figures) return;
    try {
      const html = await ask("view", { ...this.cell, text: "" });
      if (link !== this.loaded) return;
      figures.innerHTML = html;
      await (this.view ??= new LiveView(figures, { act: () => 0 })).show(null);
    } catch (error) {
      figures.replaceChildren();
      addElement(figures, "p", {
        className: "wrong",
        textContent: `This view cannot be shown. ${/** @type {Error} */ (error).message}`,
      });
      addButton(figures, "Try again", () => this.load());
    }
    figures.ariaBusy = "false";
  }

  close() {
    this.view?.close();
    this.root.remove();
  }
}
