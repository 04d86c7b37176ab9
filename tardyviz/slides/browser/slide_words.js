// What a slide says: its caption, or its question, or the answer.
import { addElement } from "../../document/browser/elements.js";

const LETTERS = "abcdefghij";
// Longer options stand in a list of their own, and not in the caption.
const MOST_IN_THE_CAPTION = 70;

/** @param {Element} parent @param {NonNullable<Scene["prediction"]>} asked @param {boolean} revealed */
function addOptions(parent, { options, answer }, revealed) {
  const list = addElement(parent, "ul", { className: "slide-options" });
  for (const [position, option] of options.entries()) {
    if (revealed && option !== answer) continue;
    const item = addElement(list, "li", { className: revealed ? "right" : "" });
    addElement(item, "b", { textContent: revealed ? "✓" : `${LETTERS[position]})` });
    item.append(option);
  }
  if (revealed && !options.length && answer) addElement(list, "li", { className: "right", textContent: `✓ ${answer}` });
  return list;
}

/**
 * The scene that is on show, with the HTML that goes below its pictures and beside them.
 * @param {Scene} whole @param {boolean} revealed
 */
export function wordsOf(whole, revealed) {
  const asked = whole.prediction;
  const scene = asked && !revealed ? asked.before : whole;
  const [below, beside] = [document.createElement("div"), document.createElement("div")];
  below.innerHTML = scene.words;
  if (scene.pictures.length) {
    for (const aside of below.querySelectorAll(":scope > aside")) {
      beside.append(...aside.childNodes);
      aside.remove();
    }
  }
  if (asked && revealed) below.prepend(addOptions(below, asked, true));
  if (asked && revealed && !scene.pictures.length && !asked.options.length) {
    below.prepend(addElement(below, "div", { className: "slide-question slide-answered", innerHTML: asked.question }));
    // Of a question that lists its own options, only the question.
    for (const option of below.querySelectorAll(".slide-answered > :not(:first-child)")) option.remove();
  }
  if (asked && !revealed) {
    const question = addElement(below, "div", { className: "slide-question", innerHTML: asked.question });
    const long = scene.pictures.length > 0 && asked.options.join("").length > MOST_IN_THE_CAPTION;
    addOptions(long ? beside : question, asked, false);
  }
  return { scene, below: below.innerHTML, beside: beside.innerHTML };
}
