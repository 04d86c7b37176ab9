// The instances, sets and gadgets that the reader has named, as each editor offers them.
import { longTextsOf, newId, shelf, withIds } from "./books.js";
import { addButton, addElement, keeper, mountOnce } from "../../document/browser/elements.js";
import { whyUnsaved } from "./storage_alarm.js";

/** @typedef {{kind: string, link: string | null, view: string}} Editor */

/** @type {WeakMap<HTMLElement, Editor>} */
const editors = new WeakMap();

/** @param {HTMLElement} parent @param {Editor} editor */
export function mountNamed(parent, editor) {
  editors.set(parent, editor);
  const { kind, view } = editor;
  const root = mountOnce(parent, view, (made) => {
    const row = addElement(made, "div", { className: "row" });
    const list = addElement(row, "div", { className: "row" });
    const form = addElement(row, "form", { className: "row" });
    const label = `A name for ${kind === "sets" ? "these" : "this"} ${kind}`;
    const field = addElement(form, "input", { type: "text", ariaLabel: label, placeholder: label, required: true, maxLength: 80 });
    addElement(form, "button", { textContent: "Keep by name" });
    const complaint = addElement(made, "p", { className: "aside", role: "status" });
    const mine = () => withIds("named.").filter((item) => item.kind === kind).sort((one, other) => one.name.localeCompare(other.name));
    form.onsubmit = async (event) => {
      event.preventDefault();
      const name = field.value.trim();
      const taken = mine().some((item) => item.name === name);
      complaint.textContent = taken ? "That name is taken. Choose another, or remove it in your notebook." : "";
      if (taken || !name) return;
      await keeper().caughtUp();
      const link = editors.get(parent)?.link;
      const key = `named.${newId()}`;
      if (link) shelf().set(key, { name, kind, link, long_texts: longTextsOf(link) });
      if (shelf().unkept.has(key)) complaint.textContent = `Not saved: ${whyUnsaved()}.`;
      field.value = "";
    };
    shelf().watchFor(made, mine, (items) => {
      list.replaceChildren(...(items.length ? ["Yours:"] : []));
      for (const value of items) addButton(list, value.name, () => keeper().post({ kind: "edit", view, value }));
    });
  });
  root.querySelector("form")?.toggleAttribute("hidden", !editor.link);
}
