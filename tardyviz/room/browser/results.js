// A question and its counts on the projector: a bar for each answer, or a column for each score.
import { addElement, setButtons } from "../../document/browser/elements.js";

/** @param {number} position */
const optionLetter = (position) => String.fromCharCode(65 + position);

/** @param {QuestionForm} form */
const optionsOf = ({ fields }) => fields[0]?.options ?? [];

/** A typed question, which no slide shows. @param {HTMLElement} body @param {QuestionForm} form */
export function drawOptions(body, form) {
  addElement(body, "div", { className: "words room-prompt room-large", innerHTML: form.prompt });
  if (!optionsOf(form).length) addElement(body, "p", { textContent: "Answer with a number." });
  optionsOf(form).forEach((innerHTML, position) => {
    const row = addElement(body, "div", { className: "room-option" });
    addElement(row, "b", { textContent: optionLetter(position) });
    addElement(row, "div", { className: "words", innerHTML });
  });
}

/** @param {HTMLElement} body @param {CountedPoll} poll @param {Results} results */
export function drawResults(body, { form, solution, number }, { rows, totals, lettered }) {
  const puzzle = form.kind === "puzzle";
  if (!puzzle) addElement(body, "div", { className: "words room-prompt room-if-it-fits", innerHTML: form.prompt });
  const legend = addElement(body, "div", { className: "room-legend" });
  if (form.fields.length > 1)
    addElement(legend, "p", { textContent: form.fields.map(({ label }) => label).join(" · ") });
  if (totals.length > 1) {
    totals.forEach((total, at) => addElement(legend, "span", { textContent: `round ${number - 1 + at} (${total})` }));
  }
  if (!rows.length) addElement(body, "p", { textContent: "Nobody has answered." });
  // Shares of each round, so that rounds with different turnouts compare.
  const shareOf = (/** @type {number} */ count, /** @type {number} */ round) => count / (totals[round] || 1);
  const largest = Math.max(...rows.flatMap(({ counts }) => counts.map(shareOf))) || 1;
  const chart = addElement(body, "div", { className: puzzle ? "room-columns" : "room-rows", role: "list" });
  rows.forEach(({ html, counts, right }, position) => {
    const row = addElement(chart, "div", { className: right ? "room-right" : "", role: "listitem" });
    const label = addElement(row, "div", { className: "room-label" });
    if (lettered) addElement(label, "b", { textContent: optionLetter(position) });
    addElement(label, "div", { className: "words", innerHTML: html });
    if (right) addElement(label, "b", { textContent: "✓", title: "right" });
    const bars = addElement(row, "div", { className: "room-counts" });
    counts.forEach((count, round) => {
      const share = puzzle ? "" : ` (${Math.round(100 * shareOf(count, round))}%)`;
      const bar = addElement(bars, "div", { textContent: `${count}${share}` });
      bar.style.setProperty("--share", String(shareOf(count, round) / largest));
    });
  });
  if (puzzle && rows.length) addElement(body, "p", { className: "room-axis", textContent: form.noun });
  // A ticked option says it already.
  if (solution && !lettered) addElement(body, "div", { className: "words room-solution", innerHTML: solution.words });
}

/** @param {HTMLElement} body @param {QuestionForm} form @param {(answer: string) => void} reveal */
export function drawRightAnswer(body, form, reveal) {
  const row = addElement(body, "form", { className: "room-answer" });
  const label = addElement(row, "label", { textContent: "Reveal the right answer:" });
  const buttons = optionsOf(form).map((_, position) => ({
    text: optionLetter(position),
    action: () => reveal(String(position)),
  }));
  if (!buttons.length) {
    const field = addElement(label, "input", { autocomplete: "off", size: 8 });
    buttons.push({ text: "Reveal", action: () => reveal(field.value) });
  }
  setButtons(addElement(row, "div", { className: "room-buttons" }), buttons);
  row.onsubmit = (event) => {
    event.preventDefault();
    buttons[0].action();
  };
}
