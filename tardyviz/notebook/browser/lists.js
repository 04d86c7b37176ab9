// Below a notebook's cells: what was deleted, what has a name, and the reader's progress.
import { allBooks, allCells, resetProgress, restoreCell, localStore, withIds } from "./books.js";
import { addButton, addElement, ignoreDoubleClicks, sync } from "../../document/browser/elements.js";
import { addStanding, addTable } from "./progress.js";

/**
 * A section that is drawn again when what it `shows` has changed.
 * @template Shown
 * @param {HTMLElement} parent @param {() => Shown} shows @param {(box: HTMLElement, shown: Shown) => void} draw
 */
function addSection(parent, shows, draw) {
  const box = addElement(parent, "div");
  localStore().watchFor(box, shows, (shown) => {
    box.replaceChildren();
    draw(box, shown);
  });
}

/**
 * For what cannot be undone. A frame may forbid the browser's own dialog.
 * @param {HTMLElement} row @param {string} text @param {string} warning @param {() => void} action
 */
function addGraveButton(row, text, warning, action) {
  const button = addButton(row, text, () => {
    const question = Object.assign(document.createElement("span"), { className: "row question", role: "alert" });
    button.replaceWith(question);
    question.append(warning);
    const back = () => question.replaceWith(button);
    ignoreDoubleClicks(question);
    addButton(question, "Yes", () => {
      back();
      action();
    });
    addButton(question, "No", back).focus();
  });
}

/** @param {string} key A cell's or a notebook's. */
function restore(key) {
  const [kind, id] = key.split(".");
  if (kind === "cell") return restoreCell(id);
  localStore().amend(key, { deleted: false });
  return localStore().set("current", id);
}

/** @param {HTMLElement} parent */
export function addDeleted(parent) {
  const inTheBin = () => [
    ...allBooks().flatMap(({ id, title, deleted }) =>
      deleted ? { key: `book.${id}`, words: `The notebook “${title}”` } : [],
    ),
    ...allCells().flatMap(({ id, title, text, picture, deleted }) => {
      return deleted
        ? {
            key: `cell.${id}`,
            words: [title, picture && "A picture", text].filter(Boolean).join(": ").slice(0, 120) || "An empty cell",
          }
        : [];
    }),
  ];
  let open = false;
  addSection(parent, inTheBin, (box, items) => {
    if (!items.length) return;
    const fold = addElement(box, "details", { open, ontoggle: () => (open = fold.open) });
    addElement(fold, "summary", { textContent: `Deleted (${items.length})` });
    for (const { key, words } of items) {
      const row = addElement(fold, "p", { className: "row" });
      addButton(row, "Restore", () => restore(key));
      row.append(words);
    }
    addGraveButton(fold, "Remove these for good", "They cannot be restored after this. Remove them?", () => {
      const keys = items.map(({ key }) => key);
      for (const { id, book } of allCells()) if (keys.includes(`book.${book}`)) localStore().set(`cell.${id}`, null);
      for (const key of keys) localStore().set(key, null);
    });
  });
}

/** @param {HTMLElement} parent */
export function addNamedList(parent) {
  addElement(parent, "h2", { textContent: "Named instances, sets and gadgets" });
  addElement(parent, "p", {
    textContent: "Give one a name under “Edit or change”, or in the lab. Every editor then offers it.",
  });
  const ids = () =>
    withIds("named.")
      .map(({ id }) => id)
      .sort();
  addSection(parent, ids, (box, shown) => {
    for (const key of shown.map((id) => `named.${id}`)) {
      const [row, { kind }] = [addElement(box, "p", { className: "row" }), localStore().get(key)];
      const field = addElement(row, "input", { type: "text", ariaLabel: "Name", maxLength: 80 });
      field.oninput = () => field.value.trim() && localStore().amend(key, { name: field.value.trim() });
      localStore().watchFor(
        field,
        () => localStore().get(key)?.name ?? "",
        (now) => now === field.value.trim() || (field.value = now),
      );
      row.append(kind);
      addGraveButton(row, "Remove", "Remove it for good?", () => localStore().set(key, null));
    }
  });
}

/** @param {HTMLElement} parent @param {string} view Takes the order to start over. */
export function addProgress(parent, view) {
  addElement(parent, "h2", { textContent: "Progress" });
  const reading = () =>
    Object.entries(sync().outline.lessons).flatMap(([route, { title, stages }]) => {
      /** @param {string} kind */
      const count = (kind) => stages.filter((slug) => localStore().get(`${kind}.${route}/${slug}`)).length;
      return stages.length > 1 ? [[title, `${count("read")} of ${stages.length}`, count("solved") || ""]] : [];
    });
  addSection(parent, reading, (box, rows) => addTable(box, ["Lesson", "Stages read ✓", "Puzzles solved ★"], rows));
  addSection(parent, () => localStore().all("practice."), addStanding);
  const row = addElement(parent, "div", { className: "row" });
  const forgotten =
    "This forgets what you have read, solved, dragged and answered. Your notebooks, jobs and sets stay. Reset?";
  addGraveButton(row, "Reset my progress", forgotten, () => {
    resetProgress();
    sync().post({ kind: "edit", view, value: true });
  });
  const cleared =
    "This removes all your notebooks, work and progress from this browser. Its history still lists the pages that you opened. Clear?";
  addGraveButton(row, "Clear everything", cleared, () => localStore().clear());
}
