// A phone's figures. Plotly is a hundred times the rest of the page, so it comes with the first one,
// and the server's plainer drawings stand in until it is there.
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

/** @param {HTMLElement} parent @param {PhonePicture} picture */
export function addStandIn(parent, { svg, description }) {
  if (!svg) return addElement(parent, "p", { textContent: "Loading the picture…" });
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return addElement(parent, "img", { className: "stand-in", src, alt: description });
}

export class PhonePictures {
  /** @type {PhonePicture[]} */
  pictures = [];

  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.root = addElement(parent, "div");
    this.waiting = addElement(parent, "div");
  }

  /** @param {PhonePicture[]} pictures */
  async show(pictures) {
    this.pictures = pictures;
    this.waiting.replaceChildren();
    if (!window.Plotly) for (const picture of pictures) addStandIn(this.waiting, picture);
    while (this.root.children.length > pictures.length) this.root.lastChild?.remove();
    if (!pictures.length) return;
    await plotlyReady();
    if (pictures !== this.pictures) return;
    this.waiting.replaceChildren();
    pictures.forEach(({ content, description }, at) => {
      const box = /** @type {HTMLElement} */ (
        this.root.children[at] ?? addElement(this.root, "div", { role: "figure" })
      );
      box.setAttribute("aria-label", description);
      drawFigure(box, JSON.parse(content));
    });
  }
}
