// Shows what came back from the sandbox, which the student's code may have forged.
// Text stays text, a picture is an image, in which nothing runs or loads, and a link stays in the course.

import { addElement, sync } from "../../document/browser/elements.js";

const MOST_CHARACTERS = 2_000_000;
const MOST_ITEMS = 100;
const PLACE = /^[a-z]*\?[\w=&%.,+~-]*$/;

/** @param {unknown} list @returns {any[]} */
const items = (list) => (Array.isArray(list) ? list.slice(0, MOST_ITEMS) : []);

/**
 * Gives whether the code passed, or throws.
 * @param {HTMLElement} root @param {unknown} answer
 */
export function showReport(root, answer) {
  if (typeof answer !== "string" || answer.length > MOST_CHARACTERS) throw new Error("The report cannot be read.");
  const { passed, parts } = JSON.parse(answer);
  for (const part of items(parts)) showPart(root, part);
  return passed === true;
}

/** @param {HTMLElement} root @param {any} part */
function showPart(root, { text, look, rows, svg, place }) {
  const textContent = String(text);
  if (rows) {
    const table = addElement(addElement(root, "div", { className: "table", tabIndex: 0 }), "table");
    items(rows).forEach((cells, index) => {
      const row = table.insertRow();
      for (const cell of items(cells)) addElement(row, index ? "td" : "th", { textContent: String(cell) });
    });
  } else if (svg) {
    const figure = addElement(root, "figure");
    addElement(figure, "figcaption", { textContent });
    addElement(figure, "img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: textContent });
  } else if (place) {
    if (typeof place !== "string" || !PLACE.test(place)) return;
    const href = sync().history.urlOf(`./${place}`);
    addElement(root, "a", { href, textContent: "Open the case in its lesson" }).onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      sync().history.open(href);
    };
  } else {
    addElement(root, look === "quote" ? "pre" : "p", { textContent, className: look === "strong" ? "strong" : "" });
  }
}
