// Starts a talk. The deck is fetched only now, since Streamlit sends a component's script at every run.
import { addElement, keeper } from "./elements.js";
import { loadPlotly } from "./plot.js";

/** @param {string} library Plotly's address. @returns {Promise<typeof import("./talks.js")>} */
async function loadTalks(library) {
  const styled = new Promise((onload, onerror) => {
    const sheet = /** @type {HTMLLinkElement | null} */ (document.querySelector("link[href='api/deck.css']"));
    if (sheet?.sheet) onload(null);
    else addElement(document.head, "link", { rel: "stylesheet", href: "api/deck.css", onload, onerror });
  });
  const script = import(new URL("api/deck.js", location.href).href);
  await Promise.all([script, styled, loadPlotly(library)]).catch((cause) => {
    throw new Error("The slides did not load. Reload the page.", { cause });
  });
  return script;
}

/** @param {import("./talks.js").Lecture} lecture @param {string} library Needed unless Plotly is loaded. */
export async function presentLecture(lecture, library = "") {
  return (await loadTalks(library)).lectureTalk(lecture);
}

/** @param {string} address @param {string} library */
export async function presentStage(address, library) {
  return (await loadTalks(library)).stageTalk(address);
}

/**
 * Lets a button start a talk, and presses it for a link with `present=true`.
 * @param {HTMLButtonElement} button @param {(address: string) => Promise<unknown>} present
 */
export function offerTalk(button, present) {
  const { history } = keeper();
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
