// The notebook's files: saving, opening, and taking one away.
import { currentBook, filedBook, liveCells, localStore } from "./books.js";
import { addButton, addElement, ask, sync, saveFile } from "../../document/browser/elements.js";
import { addFile, fileOf, saveEverything } from "./format.js";
import { whyUnsaved } from "./storage_alarm.js";

const MOST_MEGABYTES = 20;
const QUEUE_MILLISECONDS = 1000;
const MAKING = "Making the file…";
const SCORM = "site?scorm";
/** By the routes that publish, which never take remarks. @type {Record<string, string>} */
const NEXT_STEPS = {
  site: "Unpack it into any web space, and give the class the link to its index.html.",
  [SCORM]:
    "Upload it to your course platform as it is. Answers that are marked in a browser suit practice. " +
    "For grades, use the Moodle bank on the page Practice.",
};
/** @type {[key: RegExp, one: string, many: string][]} */
const ADDED = [
  [/^cell/, "cell", "cells"],
  [/^named/, "named item", "named items"],
  [/^(read|solved|practice)/, "mark of progress", "marks of progress"],
  [/^work/, "piece of work in a lesson", "pieces of work in lessons"],
];

/** @type {(count: number, one: string, many: string) => string} */
const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

/** @param {File} file Gives what to tell the reader, and whether any of it is bad news. */
async function openFile(file) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`It is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const contents = await ask("notebook/read", file);
  const keys = addFile(contents);
  const counts = ADDED.map(
    ([kind, ...nouns]) => /** @type {const} */ ([keys.filter((key) => kind.test(key)).length, ...nouns]),
  );
  const added = counts
    .filter(([count]) => count)
    .map((each) => counted(...each))
    .join(", ");
  const unsaved = keys.some((key) => localStore().unkept.has(key));
  let result = added ? `has added ${added}.` : "holds nothing that you do not have.";
  if (contents.remarks.length) result = `has faults. What could be read of it ${result}`;
  if (unsaved)
    result = `is on show, but is not saved: ${whyUnsaved()}. Keep the file, since a reload loses what did not fit.`;
  return {
    words: [`“${file.name}” ${result}`, ...contents.remarks].join("\n"),
    wrong: unsaved || contents.remarks.length > 0,
  };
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
    const told = await openFile(file).catch((error) => ({
      words: `“${file.name}” was not opened, and nothing has changed. ${error.message}`,
      wrong: true,
    }));
    report.textContent = told.words;
    report.classList.toggle("wrong", told.wrong);
    picker.value = "";
  };
  localStore().watch(row, () => {
    const saved = localStore().get("saved");
    const when = saved && new Date(saved).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    words.textContent = `Your notes are in this browser only. ${when ? `Last saved to a file: ${when}.` : "It has not saved them to a file yet."}`;
  });
}

/** @param {import("./books.js").Content} cell */
const hasRemark = ({ kind, text }) => kind === "view" && Boolean(text.trim());

/** @param {string} route @param {object} order @param {(words: string) => void} tell Hears how it stands in the server's queue. */
async function askForFile(route, order, tell) {
  const ticket = `ticket=${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
  let waiting = true;
  const look = async () => {
    const ahead = await ask(`notebook/ahead?${ticket}`, {}).catch(() => 0);
    if (!waiting) return;
    tell(
      ahead ? `The server is busy. Your file is in the queue, behind ${counted(ahead, "other", "others")}.` : MAKING,
    );
    timer = setTimeout(look, QUEUE_MILLISECONDS);
  };
  let timer = sync().outline.site ? 0 : setTimeout(look, QUEUE_MILLISECONDS);
  try {
    return await ask(`notebook/${route}${route.includes("?") ? "&" : "?"}${ticket}`, order);
  } finally {
    waiting = false;
    clearTimeout(timer);
  }
}

/** @param {string} ending @param {string} route @param {boolean} remarks @param {(words: string) => void} tell Gives what to tell the reader at the end. */
async function saveBook(ending, route, remarks, tell) {
  const { title, cells } = filedBook(currentBook());
  const file = fileOf([
    { title, cells: cells.map((cell) => (cell.kind === "view" && !remarks ? { ...cell, text: "" } : cell)) },
  ]);
  const made = route
    ? await askForFile(route, { ...file, remarks, base: sync().history.base }, tell)
    : JSON.stringify(file, null, 1);
  const count = cells.filter(hasRemark).length;
  const kind = remarks ? " with remarks" : route === SCORM ? " SCORM" : "";
  saveFile(kind ? title.slice(0, 100) + kind : title, ending, made);
  const said = count
    ? `The file ${remarks ? "holds" : "leaves out"} your ${counted(count, "remark", "remarks")}. `
    : "";
  return said + (NEXT_STEPS[route] ?? "");
}

/** A lecture's remarks hold its answers, so they go into a file only at the reader's wish. @param {HTMLElement} row */
export function addExports(row) {
  const group = addElement(row, "div", { className: "row", role: "group", ariaLabel: "Take this notebook away" });
  group.append("Take it away:");
  /** @type {[text: string, ending: string, route: string][]} */
  const ways = [
    ["Jupyter", "ipynb", "jupyter"],
    ["Notebook file", "json", ""],
  ];
  if (!sync().outline.site)
    ways.unshift(["Publish as a site", "zip", "site"], ["SCORM package", "zip", SCORM], ["Web page", "html", "html"]);
  for (const [text, ending, route] of ways) {
    addButton(group, text, async () => {
      Object.assign(status, { textContent: MAKING, className: "" });
      try {
        status.textContent = await saveBook(
          ending,
          route,
          remarks.checked && !(route in NEXT_STEPS),
          (words) => words === status.textContent || (status.textContent = words),
        );
      } catch (error) {
        Object.assign(status, {
          textContent: `No file was made. ${/** @type {Error} */ (error).message}`,
          className: "wrong",
        });
      }
    });
  }
  if (sync().outline.site) addElement(group, "span", { className: "aside", textContent: "A web page needs the app." });
  const choice = addElement(group, "label", { className: "choice" });
  const remarks = addElement(choice, "input", { type: "checkbox" });
  choice.append("Include my remarks, to hand in or for myself");
  const status = addElement(group, "span", { role: "status" });
  localStore().watchFor(
    group,
    () => [currentBook().id, liveCells(currentBook().id).some(hasRemark)],
    ([, any]) => {
      [choice.hidden, remarks.checked, status.textContent] = [!any, false, ""];
    },
  );
}
