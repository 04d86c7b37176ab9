// A text area that suits Python: it numbers its lines, and indents.

import { addElement } from "../../document/browser/elements.js";

const INDENT = "    ";

export class CodeEditor {
  /** After Escape, Tab leaves the field. */
  leaving = false;

  /** @param {HTMLElement} parent @param {string} label */
  constructor(parent, label) {
    const box = addElement(parent, "div", { className: "code-editor" });
    this.numbers = addElement(box, "div", { ariaHidden: "true" });
    this.field = addElement(box, "textarea", {
      ariaLabel: label,
      wrap: "off",
      spellcheck: false,
      autocapitalize: "off",
    });
    this.field.setAttribute("autocorrect", "off");
    this.field.addEventListener("input", () => this.number());
    this.field.addEventListener("keydown", (event) => this.pressed(event));
  }

  /** @param {string} code */
  show(code) {
    if (this.field.value !== code) this.field.value = code;
    this.number();
  }

  number() {
    const lines = this.field.value.split("\n");
    this.field.rows = lines.length + 1;
    this.numbers.textContent = lines.map((_, index) => index + 1).join("\n");
  }

  /** @param {KeyboardEvent} event */
  pressed(event) {
    const { leaving, field } = this;
    if (event.key !== "Shift") this.leaving = event.key === "Escape";
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const { value, selectionStart: from, selectionEnd: to } = field;
    const start = value.slice(0, from).lastIndexOf("\n") + 1;
    if (event.key === "Enter") {
      const before = value.slice(start, from);
      this.type(`\n${before.match(/^ */)}${before.trimEnd().endsWith(":") ? INDENT : ""}`);
    } else if (event.key !== "Tab" || leaving) {
      return;
    } else if (from === to && !event.shiftKey) {
      this.type(INDENT);
    } else {
      const end = `${value}\n`.indexOf("\n", Math.max(from, to - 1));
      const lines = value.slice(start, end);
      const moved = event.shiftKey ? lines.replace(/^ {1,4}/gm, "") : lines.replace(/^/gm, INDENT);
      field.setSelectionRange(start, end);
      this.type(moved);
      if (from !== to) field.setSelectionRange(start, start + moved.length);
    }
    event.preventDefault();
  }

  /** No other way keeps the browser's undo. @param {string} text */
  type(text) {
    document.execCommand("insertText", false, text);
  }
}
