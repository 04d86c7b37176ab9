// The instances, sets and gadgets that the reader has named, as each editor offers them.
import { longTextsOf, newId, localStore, withIds } from "./books.js";
import { addButton, addElement, sync, mountOnce } from "../../document/browser/elements.js";
import { whyUnsaved } from "./storage_alarm.js";

/** @typedef {{kind: string, link: string | null, view: string}} Editor */

/** @type {WeakMap<HTMLElement, Editor>} */
const editors = new WeakMap();

/** @param {HTMLElement} parent @param {Editor} editor @param {(item: unknown) => unknown} choose */
export function mountNamed(
  parent,
  editor,
  choose = (value) => sync().post({ kind: "edit", view: editor.view, value }),
) {
  editors.set(parent, editor);
  const { kind, view } = editor;
  const root = mountOnce(parent, view, (made) => {
    const row = addElement(made, "div", { className: "row" });
    const list = addElement(row, "div", { className: "row" });
    const form = addElement(row, "form", { className: "row" });
    const label = `A name for ${kind === "sets" ? "these" : "this"} ${kind}`;
    const field = addElement(form, "input", {
      type: "text",
      ariaLabel: label,
      placeholder: label,
      required: true,
      maxLength: 80,
    });
    addElement(form, "button", { textContent: "Keep by name" });
    const complaint = addElement(made, "p", { className: "aside", role: "status" });
    const mine = () =>
      withIds("named.")
        .filter((item) => item.kind === kind)
        .sort((one, other) => one.name.localeCompare(other.name));
    form.onsubmit = async (event) => {
      event.preventDefault();
      const name = field.value.trim();
      const taken = mine().some((item) => item.name === name);
      complaint.textContent = taken ? "That name is taken. Choose another, or remove it in your notebook." : "";
      if (taken || !name) return;
      await sync().caughtUp();
      const link = editors.get(parent)?.link;
      const key = `named.${newId()}`;
      if (link) localStore().set(key, { name, kind, link, long_texts: longTextsOf(link) });
      if (localStore().unkept.has(key)) complaint.textContent = `Not saved: ${whyUnsaved()}.`;
      field.value = "";
    };
    localStore().watchFor(made, mine, (items) => {
      list.replaceChildren(...(items.length ? ["Yours:"] : []));
      for (const value of items) addButton(list, value.name, () => choose(value));
    });
  });
  root.querySelector("form")?.toggleAttribute("hidden", !editor.link);
}
