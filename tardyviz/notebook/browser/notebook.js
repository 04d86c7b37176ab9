// The notebook's page. See notebook/lasting.py.
import {
  addBook,
  addCell,
  currentBook,
  filedBook,
  FIRST_BOOK,
  liveBooks,
  newId,
  localStore,
  timedCells,
} from "./books.js";
import { addButton, addElement, mountOnce, setButtons } from "../../document/browser/elements.js";
import { offerPresenting, presentLecture } from "../../slides/browser/loading.js";
import { takeLeftCell } from "./cells.js";
import { addExports, addSafekeeping } from "./files.js";
import { addFile } from "./format.js";
import { addDeleted, addNamedList, addProgress } from "./lists.js";
import { Outline } from "./outline.js";
import { loadPlotly } from "../../document/browser/plot.js";

/** @typedef {{library: string, shipped: import("./books.js").FiledBook[], reset: string}} NotebookData */

const HOW_TO_BEGIN =
  "Nothing is here yet. In any lesson, press “Keep this” to add the view that you see, or write in the note at the end of a stage. Or add a text here.";

class NotebookPage {
  /** @param {HTMLElement} root @param {NotebookData} data */
  constructor(root, { shipped, reset }) {
    root.classList.add("notebook");
    addSafekeeping(root);
    const choice = addElement(root, "div", { className: "row" });
    this.books = addElement(choice, "div", { className: "row books", role: "group", ariaLabel: "Your notebooks" });
    const more = addElement(choice, "select", { ariaLabel: "New notebook" });
    more.append(
      new Option("New notebook…", ""),
      new Option("An empty one"),
      ...shipped.map(({ title }) => new Option(title)),
    );
    more.onchange = () => {
      const chosen = shipped[more.selectedIndex - 2];
      more.value = "";
      if (chosen) return addFile({ notebooks: [{ ...chosen, id: newId() }] });
      localStore().set("current", addBook("New notebook"));
      return setTimeout(() => this.title.select());
    };

    const head = addElement(root, "div", { className: "row" });
    /** @type {HTMLInputElement} */
    this.title = addElement(head, "input", {
      type: "text",
      className: "title book",
      ariaLabel: "The notebook’s title",
    });
    this.title.oninput = () =>
      localStore().update(`book.${currentBook().id}`, { title: this.title.value.trim() || "Untitled" });
    this.search = addElement(head, "input", {
      type: "search",
      ariaLabel: "Search all notebooks",
      placeholder: "Search all notebooks",
    });
    this.search.oninput = () => this.show();
    this.tools = addElement(root, "div", { className: "row" });
    addButton(this.tools, "Add a text", () => this.addText());
    offerPresenting(addElement(this.tools, "button", { type: "button", textContent: "Present" }), (address) =>
      presentLecture({ ...filedBook(currentBook()), from: new URL(address, location.href).searchParams.get("cell") }),
    );
    addExports(this.tools);
    this.remove = addButton(this.tools, "Delete this notebook", () =>
      this.outline.change(() => {
        localStore().update(`book.${currentBook().id}`, { deleted: true });
        return "Deleted a notebook.";
      }),
    );

    this.empty = addElement(root, "div", { className: "empty" });
    addElement(this.empty, "p", { textContent: HOW_TO_BEGIN });
    if (shipped.length)
      addButton(this.empty, "Show me a worked notebook", () => addFile({ notebooks: shipped.slice(0, 1) }));
    this.found = addElement(root, "p", { role: "status" });
    this.outline = new Outline(root);
    this.list = this.outline.list;
    this.addBelow = addButton(addElement(root, "div"), "Add a text at the end", () => this.addText());
    addDeleted(root);
    addNamedList(root);
    addProgress(root, reset);
    localStore().watch(root, () => this.show());
    const left = this.list.views.get(takeLeftCell());
    // After history.js has gone to the top of the new page.
    setTimeout(() => left?.root.scrollIntoView({ block: "center" }), 200);
  }

  addText() {
    this.search.value = "";
    const id = addCell(currentBook().id, { kind: "text", text: "" });
    this.show();
    this.list.views.get(id)?.setEditing(true);
  }

  /** @param {string} id */
  choose(id) {
    this.search.value = "";
    localStore().set("current", id);
    this.show();
  }

  show() {
    const [books, current] = [liveBooks(), currentBook()];
    setButtons(
      this.books,
      books.map(({ id, title }) => ({ text: title, action: () => this.choose(id) })),
    );
    books.forEach(({ id }, at) => (this.books.children[at].ariaPressed = String(id === current.id)));
    if (
      this.shown !== current.id ||
      document.activeElement !== this.title ||
      current.title !== (this.title.value.trim() || "Untitled")
    ) {
      this.title.value = current.title;
    }
    /** @type {string | undefined} */
    this.shown = current.id;

    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const searched = words.length ? books : [current];
    const cells = searched.flatMap(({ id, title }) =>
      timedCells(id).map((each) => (words.length ? { ...each, where: title } : each)),
    );
    const matching = cells.filter(({ cell: { id, title = "", text } }) => {
      const inHand = this.list.views.get(id)?.root.contains(document.activeElement);
      return inHand || words.every((word) => `${title} ${text}`.toLowerCase().includes(word));
    });
    this.list.show(matching);
    this.outline.refresh();
    this.found.textContent = words.length
      ? `Found in the title or text of ${matching.length} of ${cells.length} cells.`
      : "";
    this.empty.hidden = cells.length > 0 || words.length > 0;
    this.addBelow.hidden = !cells.length || words.length > 0;
    this.remove.hidden = current.id === FIRST_BOOK;
  }
}

/** @param {Component<NotebookData>} component */
export async function mountNotebook({ data, parentElement }) {
  await loadPlotly(data.library);
  mountOnce(parentElement, "notebook", (root) => new NotebookPage(root, data));
}
