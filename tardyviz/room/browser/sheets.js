// The way into a room, large and in a corner, and the form for a typed question.
import { addElement } from "../../document/browser/elements.js";

/** @param {Reach} reach @param {number} way */
const wayIn = ({ ways }, way) => (ways.length ? ways[way % ways.length] : undefined);

/** @param {HTMLElement} corner @param {Reach | null} reach @param {number} way @param {number} phones */
export function drawCorner(corner, reach, way, phones) {
  corner.hidden = !reach;
  if (!reach) return;
  if (!corner.children.length) corner.append(document.createElement("b"), new Image());
  const [code, picture] = /** @type {[HTMLElement, HTMLImageElement]} */ ([...corner.children]);
  const src = wayIn(reach, way)?.picture ?? "";
  code.textContent = reach.code.replace(/.../, "$& ");
  if (src && src !== picture.getAttribute("src")) Object.assign(picture, { src, alt: "" });
  picture.hidden = !src;
  corner.ariaLabel = corner.title = `Room ${reach.code}. Phones in it: ${phones}`;
}

/** @param {HTMLElement} body @param {Reach | null} reach @param {number} way @param {string} remark */
export function drawWelcome(body, reach, way, remark) {
  const row = addElement(body, "div", { className: "room-welcome" });
  const words = addElement(row, "div");
  /** @type {(textContent: string, className?: string) => HTMLElement} */
  const say = (textContent, className = "") => addElement(words, "p", { textContent, className });
  if (remark) say(remark, "room-remark").role = "alert";
  if (!reach) return;
  const found = wayIn(reach, way);
  if (found) {
    say("Scan, or go to");
    say(found.address, "room-address");
    say("and type");
    say(reach.code.replace(/.../, "$& "), "room-code");
    addElement(row, "img", { src: found.picture, alt: `A QR code for ${found.link}` });
    return;
  }
  say("No phone can reach this room yet.", "room-address");
  say(reach.why ?? "");
  if (reach.command) {
    say(reach.command, "room-command");
    say("This page then shows a QR code. Anyone on the network can use the app from then on.");
  }
  const trial = say("Meanwhile you can ");
  addElement(trial, "a", {
    textContent: "try it in another window",
    href: `join#${reach.invitation}`,
    target: "_blank",
    rel: "noopener",
  });
  trial.append(".");
}

/** @param {HTMLElement} body @param {(prompt: string, options: string) => void} ask */
export function drawTypingForm(body, ask) {
  const form = addElement(body, "form", { className: "room-typing" });
  const prompt = addElement(addElement(form, "label", { textContent: "Question" }), "input", { autocomplete: "off" });
  const hint = "Options, one on each line. With none, the room answers with a number.";
  const options = addElement(addElement(form, "label", { textContent: hint }), "textarea", { rows: 6 });
  addElement(form, "p", { textContent: "You name the right answer after the vote, if there is one." });
  prompt.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    options.focus();
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    ask(prompt.value, options.value);
  };
  prompt.focus();
}
