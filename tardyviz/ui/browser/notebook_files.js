// The notebook's files: saving, opening, and taking one away.
import { addFile, currentBook, filedBook, fileOf, saveEverything, shelf } from "./books.js";
import { addButton, addElement, ask, keeper, saveFile } from "./elements.js";

const MOST_MEGABYTES = 20;

/** @type {(count: number, one: string, many: string) => string} */
const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

/** @param {File} file Gives what to tell the reader. */
async function openFile(file) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`It is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const contents = await ask("notebook/read", file);
  const { cells, named, progress } = addFile(contents);
  const added = [
    cells && counted(cells, "cell", "cells"),
    named && counted(named, "named item", "named items"),
    progress && counted(progress, "mark of progress", "marks of progress"),
  ].filter(Boolean);
  const result = added.length ? `has added ${added.join(", ")}` : "holds nothing that you do not have";
  return [`“${file.name}” ${result}.`, ...contents.remarks].join("\n");
}

/** @param {HTMLElement} parent */
export function addSafekeeping(parent) {
  const row = addElement(parent, "div", { className: "row safekeeping" });
  const words = addElement(row, "p");
  addButton(row, "Save everything to a file", saveEverything);
  const picker = addElement(row, "input", { type: "file", accept: ".json", hidden: true });
  addButton(row, "Open a file", () => picker.click());
  const report = addElement(parent, "p", { className: "report", role: "status" });
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    if (!file) return;
    report.classList.remove("wrong");
    report.textContent = await openFile(file).catch((error) => {
      report.classList.add("wrong");
      return `“${file.name}” was not opened, and nothing has changed. ${error.message}`;
    });
    picker.value = "";
  };
  shelf().watch(row, () => {
    const saved = shelf().get("saved");
    const when = saved && new Date(saved).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    words.textContent = `Your notes are in this browser only. ${when ? `Last saved to a file: ${when}.` : "They have never been saved to a file."}`;
  });
}

/** @param {HTMLElement} row */
export function addExports(row) {
  const group = addElement(row, "div", { className: "row", role: "group", ariaLabel: "Take this notebook away" });
  group.append("Take it away:");
  /** @type {[text: string, ending: string, route: string][]} */
  const ways = [["Web page", "html", "html"], ["Jupyter", "ipynb", "jupyter"], ["Notebook file", "json", ""]];
  for (const [text, ending, route] of ways) {
    addButton(group, text, async () => {
      const book = filedBook(currentBook());
      const file = fileOf([book]);
      Object.assign(status, { textContent: "Making the file…", className: "" });
      try {
        const made = route ? await ask(`notebook/${route}`, { ...file, base: keeper().history.base }) : JSON.stringify(file, null, 1);
        saveFile(book.title, ending, made);
        status.textContent = "";
      } catch (error) {
        Object.assign(status, { textContent: `No file was made. ${/** @type {Error} */ (error).message}`, className: "wrong" });
      }
    });
  }
  const status = addElement(group, "span", { role: "status" });
}
