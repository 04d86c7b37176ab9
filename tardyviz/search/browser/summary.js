// Shows the sheet of lessons/summary/sheet.py.
import { addButton, addElement, setHtml } from "../../document/browser/elements.js";

/** @param {Component<{html: string}>} component */
export function mountSummary({ data, parentElement }) {
  if (!parentElement.querySelector(".summary")) {
    addButton(addElement(addElement(parentElement, "div", { className: "lasting" }), "div"), "Print", () => print());
    addElement(parentElement, "div", { className: "summary" });
  }
  // The app scrolls inside boxes of a fixed height, so paper gets a copy that lies outside them.
  if (!document.querySelector("body > .summary")) addElement(document.body, "div", { className: "summary" });
  for (const sheet of document.querySelectorAll(".summary")) setHtml(sheet, data.html);
}
