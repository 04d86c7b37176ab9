// A field for Markdown that saves as it is typed, and the note at the end of each stage.
import { addCell, FIRST_BOOK, liveCells, localStore } from "./books.js";
import { addElement, addPlaceLink, ask, mountOnce, paragraphOf, setHtml } from "../../document/browser/elements.js";
import { stageOf, watchReading } from "./progress.js";

const PREVIEW_MS = 400;
/** As in files/notes.py. */
const LONGEST_NOTE = 100_000;
const TOO_LONG = `A note of more than ${LONGEST_NOTE.toLocaleString("en")} characters is shown as plain text. Split it to have it formatted.`;
const MARKUP = /[$*_`[#|~>]|^\s*([-+]|\d+\.) /m;

/**
 * @param {HTMLElement} box @param {string} text Shown as it is until the server has answered.
 * @param {boolean} preview Whether a field shows the text already.
 */
export async function showMarkdown(box, text, preview = false) {
  if (box.dataset.text === text) return;
  box.dataset.text = text;
  const asText = () => setHtml(box, paragraphOf(text));
  if (!text.trim()) return setHtml(box, "");
  box.classList.toggle("plain", text.length > LONGEST_NOTE);
  if (text.length > LONGEST_NOTE) return setHtml(box, paragraphOf(TOO_LONG) + (preview ? "" : paragraphOf(text)));
  if (!box.firstChild) asText();
  const html = await ask("note", { kind: "text", text }).catch(() => null);
  if (box.dataset.text !== text) return;
  if (html === null) asText();
  else setHtml(box, html);
}

export class NoteField {
  /** The saved text that the field has last shown or written. */
  known = "";
  timer = 0;

  /**
   * @param {HTMLElement} parent @param {string} label
   * @param {() => string} read @param {(text: string) => void} write
   */
  constructor(parent, label, read, write) {
    this.read = read;
    this.root = addElement(parent, "div", { className: "note-field" });
    const placeholder = `${label}. Markdown and $formulas$ work.`;
    this.field = addElement(this.root, "textarea", { ariaLabel: label, placeholder, rows: 2 });
    this.preview = addElement(this.root, "div", { className: "note", role: "group", ariaLabel: "Preview" });
    this.field.oninput = () => {
      // Another tab has written here, and this one was asleep. Both texts stay.
      const theirs = read();
      if (theirs !== this.known && !this.field.value.includes(theirs))
        this.field.value = `${theirs}\n\n${this.field.value}`;
      write((this.known = this.field.value));
      this.show(PREVIEW_MS);
    };
    this.refresh();
  }

  refresh() {
    const text = this.read();
    if (text === this.known) return;
    this.field.value = this.known = text;
    this.show(0);
  }

  /** @param {number} delay */
  show(delay) {
    const text = this.field.value;
    this.field.rows = Math.min(Math.max(text.split("\n").length, 2), 20);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => showMarkdown(this.preview, MARKUP.test(text) ? text : "", true), delay);
  }
}

/** @type {WeakMap<HTMLElement, (untried: string[]) => void>} */
const readings = new WeakMap();

/** @param {HTMLElement} parent @param {{link: string, title: string, untried: string[]}} data */
export function mountNote(parent, data) {
  const stage = stageOf(data.link);
  mountOnce(parent, stage, (root) => {
    /** The first is made when the reader begins to type. @type {{id: string, field: NoteField}[]} */
    const notes = [];
    const status = addElement(root, "p", { className: "aside" });
    const fold = addElement(root, "details", { className: "stage-note" });
    const summary = addElement(fold, "summary", { className: "aside" });
    const list = addElement(fold, "div");
    const footer = addElement(fold, "p", { className: "aside" });
    const words = addElement(footer, "span");
    addPlaceLink(footer, "notebook", "Open the notebook");

    /** @param {string} id */
    const addField = (id) => {
      const read = () => localStore().get(`cell.${id}`)?.text ?? "";
      /** @param {string} text */
      const write = (text) => {
        const cell = localStore().get(`cell.${id}`);
        if (cell) localStore().set(`cell.${id}`, text || cell.picture ? { ...cell, text } : null);
        else note.id = id = addCell(FIRST_BOOK, { kind: "text", text, link: data.link, title: data.title });
      };
      const note = { id, field: new NoteField(list, "Your note on this stage", read, write) };
      notes.push(note);
    };

    localStore().watch(root, () => {
      const ids = liveCells()
        .filter(({ kind, link }) => kind === "text" && link && stageOf(link) === stage)
        .map(({ id }) => id);
      for (const note of [...notes]) {
        const idle = note.field.field !== document.activeElement || note.field.known;
        if (!ids.includes(note.id) && (ids.length || note.field.known) && idle) {
          note.field.root.remove();
          notes.splice(notes.indexOf(note), 1);
        }
      }
      for (const id of ids.length || notes.length ? ids : [""]) if (!notes.some((note) => note.id === id)) addField(id);
      for (const { field } of notes) field.refresh();
      const kept = ids.length ? "Saved, in this browser only. " : "Notes stay in this browser only. ";
      words.textContent = localStore().trouble ? "Notes are not being saved. " : kept;
      status.textContent = localStore().get(`solved.${stage}`) ? "★ You have solved this stage’s puzzle." : "";
      const title = ids.length ? "Your note" : "Add a note";
      if (ids.length && summary.textContent !== title) fold.open = true;
      summary.textContent = title;
    });
    readings.set(parent, watchReading(summary, stage));
  });
  readings.get(parent)?.(data.untried);
}
