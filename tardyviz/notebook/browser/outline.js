// The bar above a notebook's cells, and all that is done to several of them at once.
import { changes, copyCells, placeCells, revisit, shiftCells, undoably } from "./arranging.js";
import { addBook, currentBook, liveBooks, liveCells, localStore } from "./books.js";
import { CellList } from "./cell_list.js";
import { addButton, addElement, setButtons } from "../../document/browser/elements.js";
import { listenToOutline } from "./outline_input.js";
import { counted, ownSubjects, withSubjectOf } from "./throughout.js";

/** @typedef {import("./books.js").Cell} Cell */

/** @param {Cell[]} cells */
function sizeOf(cells) {
  const minutes = cells.reduce((sum, cell) => sum + (cell.minutes ?? 0), 0);
  return counted(cells.length, "cell") + (minutes ? `, ${counted(minutes, "minute")}` : "");
}

/**
 * A list that acts like a menu. The arrow keys open it, since they would otherwise take its first entry.
 * @param {HTMLElement} row @param {string} name @param {() => [text: string, action: () => unknown][]} entries
 */
function addMenu(row, name, entries) {
  const menu = addElement(row, "select", { ariaLabel: name, className: "menu" });
  const texts = () => [`${name}…`, ...entries().map(([text]) => text)];
  localStore().watchFor(menu, texts, (shown) => menu.replaceChildren(...shown.map((text) => new Option(text))));
  menu.onkeydown = (event) => {
    if (!event.key.startsWith("Arrow") || event.altKey) return;
    event.preventDefault();
    menu.showPicker?.();
  };
  menu.onchange = () => {
    const [, action] = entries()[menu.selectedIndex - 1];
    menu.selectedIndex = 0;
    action();
  };
  return menu;
}

export class Outline {
  /** What Ctrl-C or Ctrl-X has taken. A cut cell stays until it is pasted. */
  clipboard = { ids: /** @type {string[]} */ ([]), copy: true };

  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.root = addElement(parent, "div");
    this.bar = addElement(this.root, "div", {
      className: "row outline",
      role: "group",
      ariaLabel: "Arrange the cells",
    });
    this.all = addElement(this.bar, "input", { type: "checkbox", ariaLabel: "Choose all cells" });
    this.all.onchange = () => this.choose(this.all.checked ? [...this.list.views.keys()] : []);
    this.folding = addButton(this.bar, "Outline", () => localStore().set("outlined", !localStore().get("outlined")));
    this.buttons = addElement(this.bar, "div", { className: "row" });
    this.menus = [false, true].map((copy) =>
      addMenu(this.bar, copy ? "Copy to" : "Move to", () =>
        [...liveBooks(), { id: "", title: "A new notebook" }].map(({ id, title }) => [
          title,
          () => this.put(this.chosen, id, Infinity, copy),
        ]),
      ),
    );
    this.subjects = addMenu(this.bar, "Use throughout", () =>
      ownSubjects().map((item) => [item.name, () => this.useThroughout(item)]),
    );
    const line = addElement(this.bar, "p", { className: "aside" });
    this.size = addElement(line, "b");
    this.status = addElement(line, "span", { role: "status" });
    /** @type {CellList} */
    this.list = new CellList(this.root, this);
    listenToOutline(this);
  }

  get chosen() {
    return this.list.shown.filter((view) => view.box.checked).map(({ cell }) => cell);
  }

  /** @param {string[]} ids */
  choose(ids) {
    const wanted = new Set(ids);
    for (const [id, view] of this.list.views) view.box.checked = wanted.has(id);
    this.refresh();
  }

  /** A chosen cell takes the other chosen ones along. @param {Cell} cell */
  movingWith(cell) {
    return this.list.views.get(cell.id)?.box.checked ? this.chosen : [cell];
  }

  /** @param {string} words */
  tell(words, wrong = false) {
    Object.assign(this.status, { textContent: words, className: wrong ? "wrong" : "" });
    this.refresh();
  }

  /** @param {() => string} action */
  change(action) {
    this.tell(undoably(action));
  }

  /** @param {Cell} cell @param {Partial<Cell>} fields @param {string} words */
  amend(cell, fields, words) {
    this.change(() => {
      localStore().amend(`cell.${cell.id}`, fields);
      return words;
    });
  }

  /** @param {Cell[]} cells @param {number} direction */
  shift(cells, direction) {
    this.change(() => {
      shiftCells(cells, direction);
      return `Moved ${counted(cells.length, "cell")} ${direction < 0 ? "up" : "down"}.`;
    });
  }

  /** @param {Cell[]} cells @param {string} given A notebook's id, or none for a new one. @param {number} index */
  put(cells, given, index, copy = false) {
    let ids = cells.map(({ id }) => id);
    this.change(() => {
      const book = given || addBook("New notebook");
      if (copy) ids = copyCells(cells, book, index);
      else placeCells(ids, book, index);
      const title = book !== currentBook().id && liveBooks().find(({ id }) => id === book)?.title;
      return `${copy ? "Copied" : "Moved"} ${counted(cells.length, "cell")}${title ? ` to “${title}”` : ""}.`;
    });
    return ids;
  }

  /** @param {Cell[]} cells @param {Cell} neighbour @param {boolean} after */
  putBeside(cells, neighbour, after, copy = false) {
    const [all, leaving] = [liveCells(neighbour.book), new Set(copy ? [] : cells.map(({ id }) => id))];
    const before = all.slice(0, all.findIndex(({ id }) => id === neighbour.id) + Number(after));
    return this.put(cells, neighbour.book, before.filter(({ id }) => !leaving.has(id)).length, copy);
  }

  /** @param {Cell[]} cells */
  remove(cells) {
    const [{ shown }, ids] = [this.list, new Set(cells.map(({ id }) => id))];
    const first = shown.findIndex(({ cell }) => ids.has(cell.id));
    const staying = shown.filter(({ cell }) => !ids.has(cell.id));
    this.change(() => {
      for (const id of ids) localStore().amend(`cell.${id}`, { deleted: true });
      return `Deleted ${counted(ids.size, "cell")}.`;
    });
    (staying[first] ?? staying.at(-1))?.box.focus({ preventScroll: true });
  }

  /** @param {Cell[]} cells @param {boolean} copy */
  take(cells, copy) {
    this.clipboard = { ids: cells.map(({ id }) => id), copy };
    this.tell(`Ctrl-V ${copy ? "copies" : "moves"} ${counted(cells.length, "cell")}, to any notebook.`);
  }

  /** @param {Cell} [after] Without one, at the end. */
  paste(after) {
    const [{ ids, copy }, live] = [this.clipboard, new Map(liveCells().map((cell) => [cell.id, cell]))];
    const cells = ids.flatMap((id) => live.get(id) ?? []);
    if (!cells.length) return;
    const put = after ? this.putBeside(cells, after, true, copy) : this.put(cells, currentBook().id, Infinity, copy);
    this.clipboard.copy = true;
    // After the list has followed the store.
    queueMicrotask(() => {
      this.choose(put);
      this.list.views.get(put[put.length - 1])?.box.focus();
    });
  }

  /** In the chosen views, or else in all. @param {{link?: string, long_texts?: Record<string, string>}} source */
  async useThroughout(source) {
    const among = this.chosen.some(({ link }) => link !== source.link) ? this.chosen : liveCells(currentBook().id);
    const views = among.filter(({ kind }) => kind === "view");
    try {
      const { changed, words } = await withSubjectOf(source, views, (progress) => this.tell(progress));
      undoably(() => {
        for (const [id, fields] of changed) localStore().amend(`cell.${id}`, fields);
        return `Changed the jobs or sets of ${counted(changed.size, "view")}.`;
      });
      this.tell(words);
    } catch (error) {
      this.tell(`Nothing has changed. ${/** @type {Error} */ (error).message}`, true);
    }
  }

  /** @param {"undo" | "redo"} way */
  revisit(way) {
    this.tell(revisit(way));
  }

  refresh() {
    const [{ chosen }, cells] = [this, this.list.shown.map(({ cell }) => cell)];
    const [outlined, off] = [Boolean(localStore().get("outlined")), !chosen.length];
    this.folding.ariaPressed = String(outlined);
    this.list.root.classList.toggle("outlined", outlined);
    this.bar.hidden = !cells.length && !changes.undo.length && !changes.redo.length;
    Object.assign(this.all, { checked: !off, indeterminate: !off && chosen.length < cells.length });
    setButtons(this.buttons, [
      { text: "Undo", tip: "Ctrl-Z", off: !changes.undo.length, action: () => this.revisit("undo") },
      { text: "Redo", tip: "Ctrl-Shift-Z", off: !changes.redo.length, action: () => this.revisit("redo") },
      { text: "Up", tip: "Alt-↑", off, action: () => this.shift(this.chosen, -1) },
      { text: "Down", tip: "Alt-↓", off, action: () => this.shift(this.chosen, 1) },
      { text: "Delete", tip: "The chosen cells", off, action: () => this.remove(this.chosen) },
    ]);
    for (const menu of this.menus) menu.disabled = off;
    this.subjects.hidden = this.subjects.length < 2;
    const untimed = cells.filter(({ kind, minutes }) => kind === "view" && !minutes).length;
    const lacking = untimed && cells.some(({ minutes }) => minutes) ? ` (${counted(untimed, "view")} not timed)` : "";
    this.size.textContent = `${sizeOf(cells)}${lacking}. ${off ? "" : `Chosen: ${sizeOf(chosen)}. `}`;
  }
}
