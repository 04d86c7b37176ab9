// A table of text fields, for a `TextGrid` of document/fields.py. Its last row is always empty.
import { addButton, addElement } from "./elements.js";

/** @typedef {{view: string, label: string, headers: string[], rows: string[][]}} GridData */

export class GridView {
  /** The number of the last edit that was sent. */
  serial = 0;
  /** The field whose text the reader has yet to confirm. @type {EventTarget | null} */
  typing = null;

  /** @param {HTMLElement} parent @param {GridData} data @param {import("./live.js").LiveListener} listener */
  constructor(parent, data, listener) {
    this.data = data;
    this.listener = listener;
    const table = addElement(parent, "table", { ariaLabel: data.label });
    const head = table.createTHead().insertRow();
    for (const textContent of data.headers) addElement(head, "th", { textContent, scope: "col" });
    head.insertCell();
    this.body = table.createTBody();
    this.body.oninput = ({ target }) => {
      this.typing = target;
      if (this.values().length === this.body.rows.length) this.addRow();
      listener.typed?.(this.data.view, this.values());
    };
    this.body.onchange = () => this.send();
  }

  /** Without the empty rows at the end. */
  values() {
    const rows = [...this.body.rows].map((row) => [...row.querySelectorAll("input")].map(({ value }) => value));
    return rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1);
  }

  send() {
    this.typing = null;
    this.serial = this.listener.act(this.data.view, this.values());
  }

  addRow() {
    const row = this.body.insertRow();
    const number = this.body.rows.length;
    for (const header of this.data.headers) {
      addElement(row.insertCell(), "input", {
        type: "text",
        size: 1,
        autocomplete: "off",
        ariaLabel: `${header}, row ${number}`,
      });
    }
    const remove = addButton(row.insertCell(), "×", () => {
      this.fill(this.values().filter((_, index) => index !== number - 1));
      this.send();
    });
    remove.ariaLabel = remove.title = `Remove row ${number}`;
  }

  /** @param {string[][]} rows */
  fill(rows) {
    while (this.body.rows.length <= rows.length) this.addRow();
    while (this.body.rows.length > rows.length + 1) this.body.deleteRow(-1);
    [...this.body.rows].forEach((row, index) => {
      row.querySelectorAll("input").forEach((field, column) => {
        field.value = field.title = rows[index]?.[column] ?? "";
        // The columns share the width by what they hold.
        field.size = field.value.length || 1;
      });
    });
  }

  /** Rows that have not followed the last edit would take it back. @param {GridData} data @param {number} seen */
  update(data, seen) {
    this.data = data;
    if (seen >= this.serial && this.typing !== document.activeElement) this.fill(data.rows);
  }
}
