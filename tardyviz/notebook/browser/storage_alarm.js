// Says at once when the browser does not keep the reader's notes, and offers the file.
import { localStore } from "./books.js";
import { addButton, addElement } from "../../document/browser/elements.js";
import { saveEverything } from "./format.js";
import { WRITTEN } from "../../state/browser/local_store.js";

const TROUBLES = {
  full: "This browser’s storage is full, so your latest changes are not saved. Save a file, then delete something for good.",
  off: "This browser keeps nothing for this page: its storage is switched off, or withheld in a frame. Your notes last only until you reload or leave.",
};

export const whyUnsaved = () => `this browser’s storage is ${localStore().trouble === "off" ? "switched off" : "full"}`;

export function warnOfStorage() {
  const alarm = addElement(document.body, "div", { className: "lasting floating alarm", role: "alert", hidden: true });
  const words = addElement(alarm, "p");
  const row = addElement(alarm, "div", { className: "row" });
  const unkeptNotes = () => JSON.stringify([...localStore().unkept].filter(([key]) => WRITTEN.test(key)));
  let inTheFile = unkeptNotes();
  addButton(row, "Save everything to a file", saveEverything);
  addButton(row, "Hide this", () => (alarm.hidden = true));

  let saved = localStore().get("saved");
  /** @type {Set<string>} */
  let warnedOf = new Set();
  localStore().addEventListener("change", () => {
    if (saved !== (saved = localStore().get("saved"))) inTheFile = unkeptNotes();
    // Hiding the alarm answers for what it has told of, and not for the next note or view.
    const unkept = [...localStore().unkept.keys()].filter((key) => WRITTEN.test(key));
    if (unkept.some((key) => !warnedOf.has(key))) show();
    warnedOf = new Set(unkept);
  });
  window.addEventListener("beforeunload", (event) => {
    if (![inTheFile, "[]"].includes(unkeptNotes())) event.preventDefault();
  });
  const show = () => {
    const { trouble } = localStore();
    alarm.hidden = !trouble;
    words.textContent = trouble && TROUBLES[trouble];
  };
  localStore().addEventListener("trouble", show);
  show();
}
