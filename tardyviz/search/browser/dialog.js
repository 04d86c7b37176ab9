// The search: a dialog with a field, and the hits as its options.
import { addButton, addElement, sync } from "../../document/browser/elements.js";
import { liveBooks, liveCells } from "../../notebook/browser/books.js";
import { land } from "./landing.js";
import { prepare, rank, wordsOf } from "./ranking.js";

const MOST_HITS = 12;
const [EXCERPT_WORDS, WORDS_BEFORE] = [32, 8];
const HINT = "Try “Lemma 6”, “profile” or “x_T”. Your notes are searched too, in this browser.";

const noteEntries = () =>
  liveBooks().flatMap((book) =>
    liveCells(book.id).map(({ title = "", text }, index) => {
      const place = `Your notebook: ${book.title}`;
      return {
        kind: "note",
        title,
        text,
        names: [],
        link: "notebook?stage=cells",
        place,
        block: String(index),
        book: book.id,
      };
    }),
  );

/** From just before the first word that was found. @param {Element} parent @param {string} text @param {Set<string>} marked */
function addExcerpt(parent, text, marked) {
  const words = text.split(/\s+/);
  /** @param {string} word */
  const isFound = (word) => wordsOf(word).some((each) => marked.has(each));
  const first = words.findIndex(isFound);
  const start = first < EXCERPT_WORDS - WORDS_BEFORE ? 0 : first - WORDS_BEFORE;
  if (start) parent.append("… ");
  for (const word of words.slice(start, start + EXCERPT_WORDS)) {
    if (isFound(word)) addElement(parent, "mark", { textContent: word });
    else parent.append(word);
    parent.append(" ");
  }
  if (start + EXCERPT_WORDS < words.length) parent.append("…");
}

export class SearchDialog {
  /** @type {import("./ranking.js").Prepared[]} */
  course = [];
  /** @type {import("./ranking.js").Prepared[]} */
  notes = [];
  /** @type {import("./ranking.js").Entry[]} */
  hits = [];
  chosen = 0;
  trouble = "";
  /** @type {Promise<void> | undefined} */
  loading;

  constructor() {
    this.root = addElement(document.body, "dialog", { className: "search", ariaLabel: "Search" });
    const row = addElement(this.root, "div", { className: "row" });
    const label = "Search the course and your notes";
    this.field = addElement(row, "input", {
      role: "combobox",
      ariaLabel: label,
      placeholder: label,
      ariaAutoComplete: "list",
      autocomplete: "off",
      autocapitalize: "off",
      enterKeyHint: "go",
      spellcheck: false,
    });
    this.field.setAttribute("aria-controls", "search-hits");
    addButton(row, "Close", () => this.root.close());
    this.list = addElement(this.root, "ul", { id: "search-hits", role: "listbox", ariaLabel: "Hits" });
    this.status = addElement(this.root, "p", { role: "status" });
    this.field.oninput = () => this.show();
    this.field.onkeydown = (event) => this.pressed(event);
    // A player behind the dialog would take the arrows.
    this.root.onkeydown = (event) => event.stopPropagation();
    this.root.onclick = ({ target }) => target === this.root && this.root.close();
  }

  /** @param {string} colorScheme */
  open(colorScheme) {
    this.root.style.colorScheme = colorScheme;
    this.notes = noteEntries().map(prepare);
    this.loading ??= this.load();
    this.root.showModal();
    this.field.select();
    this.show();
  }

  async load() {
    this.trouble = "Fetching the course’s index…";
    try {
      this.course = (await (await fetch(sync().outline.index ?? "api/search")).json()).map(prepare);
      this.trouble = "";
    } catch {
      this.trouble =
        "The server did not send the index, so only your notes are searched. Open the search again, or reload the page.";
      this.loading = undefined;
    }
    this.show();
  }

  show() {
    const query = this.field.value.slice(0, 200).trim();
    const { hits, marked } = rank(query, [...this.course, ...this.notes]);
    this.hits = hits.slice(0, MOST_HITS);
    this.list.replaceChildren();
    this.hits.forEach((entry, at) => {
      const option = addElement(this.list, "li", { id: `search-hit-${at}`, role: "option" });
      option.onclick = () => this.take(entry);
      if (entry.title) addExcerpt(addElement(option, "b"), entry.title, marked);
      if (entry.text) addExcerpt(addElement(option, "span"), entry.text, marked);
      addElement(option, "small", { textContent: entry.place + (entry.deeper ? " · optional" : "") });
    });
    this.list.hidden = !hits.length;
    this.field.ariaExpanded = String(hits.length > 0);
    const count = hits.length > MOST_HITS ? `The best ${MOST_HITS} of ${hits.length} hits.` : `Hits: ${hits.length}.`;
    this.status.textContent = this.trouble || (query ? count : HINT);
    this.choose(0);
  }

  /** @param {number} index */
  choose(index) {
    this.chosen = index;
    [...this.list.children].forEach((option, at) => (option.ariaSelected = String(at === index)));
    this.field.setAttribute("aria-activedescendant", this.list.children[index]?.id ?? "");
    this.list.children[index]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  async pressed(event) {
    const step = { ArrowDown: 1, ArrowUp: this.hits.length - 1 }[event.key];
    if (event.isComposing || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    if (step !== undefined) return this.choose((this.chosen + step) % this.hits.length || 0);
    await this.loading;
    if (this.root.open && this.hits.length) this.take(this.hits[this.chosen]);
  }

  /** @param {import("./ranking.js").Entry} entry */
  take(entry) {
    this.root.close();
    land(entry);
  }
}
