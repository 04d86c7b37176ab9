// One cell of the notebook's page. Its text and its figures are fetched when it comes into view.
import { endOf, liveBooks, moveCell, localStore } from "./books.js";
import { addButton, addElement, ask, ignoreDoubleClicks, sync } from "../../document/browser/elements.js";
import { NoteField, showMarkdown } from "./notes.js";
import { drawFigure } from "../../document/browser/plot.js";
import { startPlayers } from "../../document/browser/saved_players.js";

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
  /** @type {{close(): void}[]} */
  players = [];
  seen = false;
  index = 0;
  looks = "";

  /** @param {import("./books.js").Cell} cell @param {(id: string) => void} deleted */
  constructor(cell, deleted) {
    this.cell = cell;
    const key = `cell.${cell.id}`;
    this.root = Object.assign(document.createElement("article"), { className: `cell ${cell.kind}` });
    const head = addElement(this.root, "div", { className: "row head" });
    this.place = addElement(head, "input", {
      type: "number",
      min: 1,
      ariaLabel: "Place in the notebook",
      title: "Type a number to move the cell",
    });
    this.place.onchange = () => this.place.value && moveCell(this.cell, Math.round(this.place.valueAsNumber) - 1);
    this.title = addElement(head, "input", {
      type: "text",
      className: "title",
      ariaLabel: "Title",
      placeholder: "Title",
    });
    this.title.oninput = () => localStore().amend(key, { title: this.title.value });
    const tools = addElement(head, "div", { className: "row" });
    ignoreDoubleClicks(tools);
    addButton(tools, "↑", () => moveCell(this.cell, this.index - 1)).ariaLabel = "Move up";
    addButton(tools, "↓", () => moveCell(this.cell, this.index + 1)).ariaLabel = "Move down";
    this.edit = addButton(tools, "", () => this.setEditing(!this.editor));
    this.books = addElement(tools, "select", { ariaLabel: "Its notebook" });
    this.books.onchange = () => localStore().amend(key, { book: this.books.value, order: endOf(this.books.value) });
    addButton(tools, "Delete", () => {
      localStore().amend(key, { deleted: true });
      deleted(cell.id);
    });
    this.words = addElement(this.root, "div");
    this.text = addElement(this.words, "div", { className: "note" });
    this.text.ondblclick = () => this.setEditing(true);
    if (cell.kind === "view") this.figures = addElement(this.root, "div", { className: "figures", ariaBusy: "true" });
    if (cell.link) this.addLink(cell.link);
  }

  /** A note only leads to its stage. A view also brings back its work. @param {string} href */
  addLink(href) {
    const textContent = this.figures ? "Open in its lesson →" : "Go to this stage →";
    const link = addElement(this.root, "a", { href, textContent });
    if (!this.figures) link.dataset.place = "";
    else {
      link.onclick = (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        leftCell = this.cell.id;
        sync().history.open(link.href, this.cell.long_texts ?? {});
      };
    }
  }

  /** @param {import("./books.js").Cell} cell @param {number} index @param {import("./books.js").Book[]} books */
  show(cell, index, books = liveBooks()) {
    // Each key that is typed anywhere comes here, for every cell.
    const looks = JSON.stringify([cell.title, cell.text, cell.book, index, books, this.seen, !this.editor]);
    if (looks === this.looks) return;
    Object.assign(this, { cell, index, looks });
    if (this.place.dataset.shown !== String(index))
      Object.assign(this.place, { value: index + 1 }).dataset.shown = String(index);
    if (this.title.value !== (cell.title ?? "")) this.title.value = cell.title ?? "";
    this.root.dataset.name = this.root.ariaLabel = cell.title || `Cell ${index + 1}`;
    this.edit.textContent = this.editor ? "Done" : "Edit";
    if (this.books.dataset.shown !== (this.books.dataset.shown = JSON.stringify(books))) {
      this.books.replaceChildren(...books.map(({ title, id }) => new Option(title, id)));
    }
    Object.assign(this.books, { hidden: books.length < 2, value: cell.book });
    this.editor?.refresh();
    // Until it is seen, the bare text serves the browser's own search and printing.
    if (!this.seen) this.text.textContent = cell.text;
    else if (!this.editor) showMarkdown(this.text, cell.text);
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
    this.show(this.cell, this.index);
    this.editor?.field.focus();
  }

  async load() {
    this.seen = true;
    this.show(this.cell, this.index);
    const { figures } = this;
    if (!figures) return;
    try {
      /** @type {{html?: string, figure?: Figure, description?: string}[]} */
      const parts = await ask("view", { ...this.cell, text: "" });
      figures.replaceChildren();
      for (const { html, figure, description } of parts) {
        if (figure) drawFigure(addElement(figures, "div", { role: "figure", ariaLabel: description }), figure);
        else addElement(figures, "div", { className: "words", innerHTML: html });
      }
      this.players = await startPlayers(figures, false);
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
    for (const player of this.players) player.close();
    this.root.remove();
  }
}
