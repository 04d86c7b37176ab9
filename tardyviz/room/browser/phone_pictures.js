// A phone's figures. Plotly is a hundred times the rest of the page, so it comes with the first one.
import { addElement } from "../../document/browser/elements.js";
import { drawFigure } from "../../document/browser/plot.js";

const LIBRARY_RETRY_MS = 3000;

/** @type {Promise<void> | undefined} */
let library;

/** Keeps trying, as a hall's network may drop it. */
export function plotlyReady() {
  return (library ??= new Promise((done) => {
    const fetchIt = () => {
      const script = addElement(document.head, "script", { src: document.body.dataset.library, onload: done });
      script.onerror = () => {
        script.remove();
        setTimeout(fetchIt, LIBRARY_RETRY_MS);
      };
    };
    fetchIt();
  }));
}

export class PhonePictures {
  /** @type {PhonePicture[]} */
  pictures = [];

  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.root = addElement(parent, "div");
    this.waiting = addElement(parent, "p", { textContent: "Loading the picture…", hidden: true });
  }

  /** @param {PhonePicture[]} pictures */
  async show(pictures) {
    this.pictures = pictures;
    this.waiting.hidden = !pictures.length;
    while (this.root.children.length > pictures.length) this.root.lastChild?.remove();
    if (!pictures.length) return;
    await plotlyReady();
    if (pictures !== this.pictures) return;
    this.waiting.hidden = true;
    pictures.forEach(({ content, description }, at) => {
      const box = /** @type {HTMLElement} */ (
        this.root.children[at] ?? addElement(this.root, "div", { role: "figure" })
      );
      box.setAttribute("aria-label", description);
      drawFigure(box, JSON.parse(content));
    });
  }
}
