// One picture of a player. Its neighbouring steps are drawn unseen while the reader reads, since
// drawing is most of the time that a step takes.
import { addElement } from "./elements.js";
import { drawFigure, holdsFigure, onPointClick } from "./plot.js";

export class PictureView {
  /** @type {HTMLElement[]} */
  boxes = [];
  clickable = false;

  /** @param {HTMLElement} parent @param {(data: unknown) => void} clicked */
  constructor(parent, clicked) {
    this.clicked = clicked;
    this.cell = addElement(parent, "div");
    this.frame = addElement(this.cell, "div", { className: "picture", role: "figure" });
    /** @type {HTMLElement} */
    this.shown = this.addBox();
  }

  addBox() {
    const box = addElement(this.frame, "div", { inert: this.boxes.length > 0 });
    onPointClick(box, (data) => this.clickable && this.clicked(data));
    this.boxes.push(box);
    return box;
  }

  /** @param {Scene["pictures"][number]} picture */
  show({ figure, description, clickable }) {
    this.clickable = clickable;
    this.frame.setAttribute("aria-label", description);
    const ready = this.boxes.find((box) => holdsFigure(box, figure));
    if (ready && ready !== this.shown && !figure.layout.transition) {
      this.shown.inert = true;
      ready.inert = false;
      this.shown = ready;
    }
    drawFigure(this.shown, figure);
  }

  /** A figure with a transition is left out, because it must move from the one before. @param {Figure[]} figures */
  prepare(figures) {
    /** @param {HTMLElement} box */
    const isFree = (box) => box !== this.shown && !figures.some((figure) => holdsFigure(box, figure));
    for (const figure of figures) {
      if (figure.layout.transition || this.boxes.some((box) => holdsFigure(box, figure))) continue;
      drawFigure(this.boxes.find(isFree) ?? this.addBox(), figure);
    }
  }
}
