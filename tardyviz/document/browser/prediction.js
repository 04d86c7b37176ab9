// The question that hides a step's outcome until the reader has answered it.
import { addElement, setButtons } from "./elements.js";

/** @typedef {NonNullable<Scene["prediction"]>} Prediction */

/** @param {string} text A decimal, or a fraction such as 11/2. */
function numberIn(text) {
  const [, top, bottom = "1"] = /^([-+]?\d*\.?\d+)(?:\/(\d+))?$/.exec(text.trim().replace("−", "-")) ?? [];
  return Number(top) / Number(bottom);
}

/** @param {HTMLElement} box @param {Prediction} prediction @param {(guess: string | null) => void} answer */
export function askPrediction(box, { question, options }, answer) {
  const form = addElement(box, "form", { className: "row" });
  const asked = addElement(form, options.length ? "div" : "label", { innerHTML: question });
  const choices = options.map((text) => ({ text, action: () => answer(text) }));
  if (!options.length) {
    const field = addElement(asked, "input", { type: "text", autocomplete: "off", size: 8 });
    const complaint = addElement(box, "p", { role: "alert", className: "wrong" });
    const check = () => {
      if (Number.isFinite(numberIn(field.value))) answer(field.value);
      else complaint.textContent = "That is not a number. Type one, or press “Show me”.";
    };
    form.onsubmit = (event) => {
      event.preventDefault();
      check();
    };
    choices.push({ text: "Check", action: check });
  }
  const reveal = { text: "Show me", action: () => answer(null) };
  setButtons(addElement(form, "div", { className: "row" }), [...choices, reveal]);
}

/** @param {HTMLElement} box @param {Prediction} prediction @param {string} guess */
export function markPrediction(box, { answer, options }, guess) {
  const right = options.length ? guess === answer : numberIn(guess) === numberIn(answer);
  addElement(box, "p", {
    role: "status",
    className: right ? "right" : "wrong",
    textContent: right ? "✓ Right." : `✗ Not quite: you said ${guess}. The reason is above.`,
  });
}
