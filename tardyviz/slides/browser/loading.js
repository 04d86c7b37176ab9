// Starts a presentation. The deck's modules are fetched only now, since most readers never need them.
import { addElement, sync } from "../../document/browser/elements.js";
import { loadPlotly } from "../../document/browser/plot.js";

/** @type {Promise<unknown> | undefined} */
let styled;

/** @param {string} library Plotly's address. */
async function loadDeck(library) {
  styled ??= new Promise((onload, onerror) => {
    addElement(document.head, "link", {
      rel: "stylesheet",
      href: new URL("./deck.css", import.meta.url).href,
      onload,
      onerror,
    });
    for (const name of sync().outline.deckModules) {
      addElement(document.head, "link", { rel: "modulepreload", href: new URL(`../../${name}`, import.meta.url).href });
    }
  });
  const [module] = await Promise.all([import("./presentations.js"), styled, loadPlotly(library)]).catch((cause) => {
    styled = undefined;
    throw new Error("The slides did not load. Reload the page.", { cause });
  });
  return module;
}

/** @param {import("./presentations.js").Lecture} lecture @param {string} library Needed unless Plotly is loaded. */
export async function presentLecture(lecture, library = "") {
  return (await loadDeck(library)).startLecture(lecture);
}

/** @param {HTMLElement} parent @param {{library: string}} data */
export function mountPresentButton(parent, { library }) {
  const button =
    parent.querySelector("button") ?? addElement(parent, "button", { className: "present", textContent: "Present" });
  offerPresenting(button, async (address) => (await loadDeck(library)).startAtStage(address));
}

/**
 * Lets a button start a presentation, and presses it for a link with `present=true`.
 * @param {HTMLButtonElement} button @param {(address: string) => Promise<unknown>} present
 */
export function offerPresenting(button, present) {
  const { history } = sync();
  /** @param {string} address */
  const start = async (address) => {
    if (button.ariaBusy === "true" || history.presenting) return;
    button.ariaBusy = "true";
    await present(address).catch((error) => alert(error.message));
    button.ariaBusy = "false";
    document.documentElement.removeAttribute("data-opening-slides");
  };
  button.onclick = () => start(history.address);
  if (history.toPresent && !history.presenting) {
    // After a reload in a vote, the stage's page would show the hall its answers.
    document.documentElement.toggleAttribute("data-opening-slides", true);
    start(history.toPresent);
  }
  history.toPresent = null;
}
