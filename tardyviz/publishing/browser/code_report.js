// Shows what came back from the sandbox, now or earlier, which the student's code may have forged.
// Text stays text, a picture is an image, in which nothing runs or loads, and a link stays in the course.

import { addElement, sync } from "../../document/browser/elements.js";
import { partsOf } from "./addresses.js";

const MOST_CHARACTERS = 2_000_000;
const MOST_ITEMS = 100;
const LOOKS = ["success", "error", "warning"];
const PLACE = /^[a-z]*\?[\w=&%.,+~-]*$/;

/** @param {unknown} list @returns {any[]} */
const items = (list) => (Array.isArray(list) ? list.slice(0, MOST_ITEMS) : []);

/**
 * Gives the verdict and the class of its colour, or throws.
 * @param {HTMLElement} root @param {unknown} answer @returns {[string, string]}
 */
export function showReport(root, answer) {
  if (typeof answer !== "string" || answer.length > MOST_CHARACTERS) throw new Error("The report cannot be read.");
  const { verdict, look, parts } = JSON.parse(answer);
  for (const part of items(parts)) showPart(root, part);
  return [String(verdict), LOOKS.includes(look) ? look : "error"];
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
    if (typeof place === "string" && PLACE.test(place)) showLink(root, place);
  } else {
    addElement(root, look === "quote" ? "pre" : "p", { textContent, className: look === "strong" ? "strong" : "" });
  }
}

/** Unless the site lacks that page. @param {HTMLElement} root @param {string} place */
function showLink(root, place) {
  const { history, outline } = sync();
  const [route, given] = partsOf(place);
  if (!outline.pages?.some((page) => page.route === route && page.slug === given.get("stage"))) return;
  const textContent = "Open the case in its lesson";
  const link = addElement(root, "a", { href: history.urlOf(`./${place}`), textContent });
  link.onclick = async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.textContent !== textContent) return;
    link.textContent = "Opening the case…";
    // Until Python has the tab, the page would show its example. Only until then is the component site.js's Site.
    await /** @type {{withPython?: () => Promise<unknown>}} */ (sync().component).withPython?.();
    link.textContent = textContent;
    if (link.isConnected) history.open(link.href);
  };
}
