// An exercise in the page, as lessons/exercises.py places it. Its code is the skeleton or what the
// reader has typed in this browser, and runs only at the reader's word.

import { addElement, saveFile, setButtons } from "../../document/browser/elements.js";
import { localStore } from "../../notebook/browser/books.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";
import { CodeEditor } from "./code_editor.js";
import { showReport } from "./code_report.js";
import { Sandbox } from "./sandbox.js";

/** Python ends most endless loops itself, and names their line. This is for the others. */
const MOST_SECONDS = 60;
/** Of a report. The reader's work needs the same storage. */
const MOST_KEPT_CHARACTERS = 200_000;

/** Started after a run, so that the next need not wait. @type {Sandbox | undefined} */
let spare;

class CodeCell {
  /** Ends the run that is under way. @type {((why: string) => void) | undefined} */
  stop;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.name = root.dataset.exercise ?? "";
    this.key = `code.${this.name}`;
    this.skeleton = root.dataset.skeleton ?? "";
    root.replaceChildren();
    this.editor = new CodeEditor(root, `Your code for ${this.name}.py`);
    const row = addElement(root, "div", { className: "inline center" });
    this.buttons = addElement(row, "div", { className: "inline" });
    if (root.dataset.p) {
      const length = { type: "number", min: 0, max: 99, required: true, value: root.dataset.p };
      this.length = addElement(addElement(row, "label", { textContent: "Check with p = " }), "input", length);
    }
    addElement(row, "small", { textContent: "Ctrl-Enter runs. Tab indents, and Escape then Tab moves on." });
    this.status = addElement(addElement(root, "div", { className: "stack" }), "aside", { role: "status" });
    this.report = addElement(root, "div", { className: "stack code-report" });
    const { field } = this.editor;
    field.addEventListener("input", () => localStore().set(this.key, { code: field.value }));
    field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !this.stop) this.run();
    });
    localStore().watch(root, () => this.show());
    const fold = root.closest("details");
    if ((this.restoreReport() || field.value !== this.skeleton) && fold) fold.open = true;
  }

  /** Gives whether this tab has one. */
  restoreReport() {
    const { answer, p, cleared } = keptInTab(this.key) ?? {};
    if (cleared !== localStore().cleared) return false;
    try {
      this.say(...showReport(this.report, answer));
    } catch {
      return false;
    }
    if (this.length) this.length.value = String(p);
    return true;
  }

  /** @param {string} textContent */
  say(textContent, className = "") {
    Object.assign(this.status, { textContent, className });
  }

  show() {
    const { code = this.skeleton, before } = localStore().get(this.key) ?? {};
    /** @param {object} record */
    const keeping = (record) => () => localStore().set(this.key, record);
    this.editor.show(code);
    setButtons(this.buttons, [
      this.stop ? { text: "Stop", action: () => this.stop?.("Stopped.") } : { text: "Run", action: () => this.run() },
      before === undefined
        ? { text: "Start again", action: keeping({ before: code }), off: code === this.skeleton }
        : { text: "Bring my code back", action: keeping({ code: before }) },
      { text: `Save ${this.name}.py`, action: () => saveFile(this.name, "py", code) },
    ]);
  }

  async run() {
    if (this.length?.reportValidity() === false) return;
    const p = this.length?.valueAsNumber ?? null;
    const argument = JSON.stringify({ code: this.editor.field.value, p });
    /** @type {Promise<never>} */
    const stopped = new Promise((_, reject) => (this.stop = (why) => reject(new Error(why))));
    /** @param {string} words */
    const say = (words) => this.stop && this.say(words);
    say("Starting Python.");
    this.report.replaceChildren();
    keepInTab(this.key, null);
    this.status.scrollIntoView({ block: "center" });
    this.show();
    const sandbox = spare ?? new Sandbox(({ words, share }) => say(share < 1 ? words : "Starting Python."));
    spare = undefined;
    let timer;
    try {
      const start = await Promise.race([stopped, sandbox.started]);
      if (start.error) throw new Error("Python did not start. Try again, or use a newer browser.");
      say("Checking your code.");
      const late = `Stopped after ${MOST_SECONDS} s. Is there an endless loop?`;
      timer = setTimeout(() => this.stop?.(late), MOST_SECONDS * 1000);
      const reply = await Promise.race([stopped, sandbox.ask({ name: this.name, argument })]);
      if (reply?.answer === undefined) throw new Error("Python gave up. Did your code use up the memory or the stack?");
      const { answer } = reply;
      this.say(...showReport(this.report, answer));
      if (answer.length <= MOST_KEPT_CHARACTERS) keepInTab(this.key, { answer, p, cleared: localStore().cleared });
    } catch (error) {
      this.say(/** @type {Error} */ (error).message, "warning");
    }
    clearTimeout(timer);
    sandbox.close();
    if (timer && this.report.isConnected) (spare ??= new Sandbox(() => {})).started.catch(() => {});
    this.stop = undefined;
    this.show();
  }
}

customElements.define(
  "code-cell",
  class extends HTMLElement {
    /** @type {CodeCell | undefined} */
    cell;

    connectedCallback() {
      this.cell = new CodeCell(this);
    }

    disconnectedCallback() {
      this.cell?.stop?.("Stopped.");
    }
  },
);
