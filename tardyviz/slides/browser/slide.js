// Shows one slide, at any of its steps.
import { DragView } from "../../document/browser/drag_view.js";
import { addElement, setButtons, setHtml } from "../../document/browser/elements.js";
import { PictureView } from "../../document/browser/picture.js";
import { askedAt, slideAt } from "./programme.js";
import { heightNeeded, shortenNames, slideFigure } from "./slide_figure.js";
import { wordsOf } from "./slide_words.js";

// Words take the first size at which they fit. The last comes to 24 pixels on a screen of 1280×720.
const CAPTION_SIZES = [16, 15, 14];
const BODY_SIZES = [22, 20, 18, 17, 16, 15, 14];
const PAGED_SIZE = 16;

/** @typedef {import("./programme.js").Position} Position */

/** @param {HTMLElement} box @param {number[]} sizes @returns {boolean} Whether they fit. */
function fitWords(box, sizes, height = box.clientHeight) {
  return sizes.some((size) => {
    box.style.fontSize = `${size}px`;
    return box.scrollHeight <= height + 1 && box.scrollWidth <= box.clientWidth + 1;
  });
}

/** @param {Position} position */
export function titleAt(position) {
  const { origin, data, slides } = position.group;
  const own = slideAt(position).title;
  return (slides.length === 1 && data && origin.title) || own || origin.title || data?.title || "";
}

export class SlideView {
  /** @type {import("./slide_group.js").Slide | undefined} */
  slide;
  /** @type {Map<string, PictureView>} */
  pictures = new Map();
  /** @type {DragView | undefined} */
  drag;
  step = 0;
  /** Words that are too many for one slide run on over pages. */
  page = 0;
  pages = 1;

  /** @param {HTMLElement} parent @param {((view: string, value: unknown) => number) | null} send Null in a file. */
  constructor(parent, send) {
    this.send = send;
    this.root = addElement(parent, "section", { className: "slide", inert: true });
    const header = addElement(this.root, "header");
    this.heading = addElement(header, "h2");
    this.label = addElement(header, "span", { className: "slide-label" });
    const middle = addElement(this.root, "div", { className: "slide-middle" });
    this.area = addElement(middle, "div", { className: "slide-area" });
    this.figures = addElement(this.area, "div", { className: "slide-figures" });
    this.beside = addElement(middle, "div", { className: "words slide-beside" });
    this.body = addElement(middle, "div", { className: "words slide-body", ariaLive: "polite" });
    this.buttons = addElement(this.root, "div", { className: "slide-buttons" });
    this.caption = addElement(this.root, "div", { className: "words slide-caption", ariaLive: "polite" });
  }

  /** @param {Position} at @param {number} seen The number of the last edit that the slide has followed. */
  show(at, seen) {
    const slide = slideAt(at);
    const { scene, below, beside } = wordsOf(/** @type {Scene} */ (slide.scenes.get(at.step)), at.revealed);
    const pictured = scene.pictures.length > 0;
    if (slide !== this.slide || at.step !== this.step) this.page = 0;
    [this.slide, this.step] = [slide, at.step];
    this.root.dataset.slide = slide.name;
    this.root.dataset.step = String(at.step + 1);
    this.root.toggleAttribute("data-asking", Boolean(askedAt(at)));
    this.heading.textContent = titleAt(at);
    this.area.hidden = !pictured;
    setHtml(this.caption, pictured ? below : "");
    setHtml(this.beside, beside);
    setHtml(this.body, pictured ? "" : below);
    this.showButtons(this.send ? slide.buttons : []);
    const [number, count] = [at.step + 1, slide.count].map((each) => each.toLocaleString("en"));
    const { lesson, standIn } = at.group.data ?? {};
    const counter = slide.count > 1 && (scene.label ?? `${slide.noun} ${number} of ${count}`);
    const changed = at.group.changed && !slide.pieces && "With your changes";
    this.place = [standIn || changed, counter].filter(Boolean).join(" · ") || (slide.pieces?.board ? "" : lesson);
    this.fit();
    shortenNames(this.beside, scene.pictures[0]?.figure);
    // A question and its answer can have different figures, and the pieces belong to one of them.
    const belong = scene.pictures[0]?.description === slide.pieces?.description;
    // Without a server, only a board can follow a drag, since it counts its own score.
    this.showPictures(scene, belong && (this.send || slide.pieces?.board) ? slide.pieces : null, seen);
  }

  fit() {
    const { caption, body } = this;
    fitWords(caption, CAPTION_SIZES, parseFloat(getComputedStyle(caption).minHeight));
    fitWords(this.beside, CAPTION_SIZES);
    body.classList.remove("slide-paged");
    this.pages = 1;
    if (!fitWords(body, BODY_SIZES)) {
      body.classList.add("slide-paged");
      body.style.fontSize = `${PAGED_SIZE}px`;
      this.pages = Math.ceil((body.scrollWidth - 1) / body.clientWidth);
    }
    this.page = Math.min(this.page, this.pages - 1);
    body.scrollLeft = this.page * body.clientWidth;
    this.label.textContent = this.pages > 1 ? `Page ${this.page + 1} of ${this.pages}` : (this.place ?? "");
  }

  /** @param {number} direction @returns {boolean} Whether there was one more. */
  turnPage(direction) {
    const page = this.page + direction;
    if (page >= 0 && page < this.pages) this.page = page;
    return this.page === page;
  }

  /** @param {SlideData["buttons"]} groups */
  showButtons(groups) {
    while (this.buttons.children.length > groups.length) this.buttons.lastChild?.remove();
    groups.forEach(({ label, buttons }, position) => {
      const row = /** @type {HTMLElement} */ (
        this.buttons.children[position] ?? addElement(this.buttons, "div", { role: "group" })
      );
      row.setAttribute("aria-label", label);
      setButtons(
        row,
        buttons.map(({ text, view }) => ({ text, action: () => this.send?.(view, null) })),
      );
      buttons.forEach(({ pressed }, at) => (row.children[at].ariaPressed = pressed === null ? null : String(pressed)));
    });
  }

  /**
   * The height for each picture. If their rows are too many for that, all are drawn smaller.
   * @param {Scene["pictures"]} pictures
   */
  share(pictures) {
    const stacked = !this.slide?.widths.length;
    const [needs, natural] = [
      pictures.map(({ figure }) => heightNeeded(figure)),
      pictures.map(({ figure }) => figure.layout.height),
    ];
    const sum = (/** @type {number[]} */ numbers) => numbers.reduce((total, each) => total + each, 0);
    const room = Math.max(this.area.clientHeight, 1);
    const height = Math.max(room, stacked ? sum(needs) : Math.max(...needs));
    return { shrink: room / height, heights: natural.map((own) => (stacked ? (height * own) / sum(natural) : height)) };
  }

  /** @param {Scene} scene @param {SlideData["pieces"]} pieces @param {number} seen */
  showPictures({ pictures }, pieces, seen) {
    const { shrink, heights } = this.share(pictures);
    this.figures.style.setProperty("--shrink", String(shrink));
    this.figures.style.gridTemplateColumns = (this.slide?.widths ?? [])
      .map((share) => `minmax(0, ${share}fr)`)
      .join(" ");
    this.root.toggleAttribute("data-scored", Boolean(pieces?.board));
    for (const [key, { cell }] of this.pictures)
      cell.hidden = Boolean(pieces) || !pictures.some((each) => each.key === key);
    if (this.drag) this.drag.root.hidden = !pieces;
    if (pieces) return this.showPieces({ ...pieces, seen }, heights[0]);
    pictures.forEach((picture, position) => {
      const view = this.picture(picture.key);
      view.cell.style.order = String(position);
      view.show({ ...picture, clickable: true, figure: slideFigure(picture.figure, heights[position]) });
    });
  }

  /** @param {import("../../document/browser/drag_view.js").DragData} pieces @param {number} height */
  showPieces(pieces, height) {
    this.drag ??= new DragView(this.figures, pieces, this.send ?? (() => Infinity));
    const figure = slideFigure(JSON.parse(pieces.content), height - this.drag.headroomFor(pieces));
    this.drag.update({ ...pieces, content: JSON.stringify(figure) });
  }

  /** @param {string} key */
  picture(key) {
    const clicked = (/** @type {unknown} */ data) => {
      const { view, parameter } = this.slide ?? {};
      if (view) this.send?.(view, parameter ? [this.step, key, data] : data);
    };
    const view = this.pictures.get(key) ?? new PictureView(this.figures, clicked);
    this.pictures.set(key, view);
    return view;
  }

  /** Draws another step of this slide unseen. @param {Position} next */
  prepare(next) {
    const { pictures } = wordsOf(/** @type {Scene} */ (slideAt(next).scenes.get(next.step)), next.revealed).scene;
    const { heights } = this.share(pictures);
    pictures.forEach(({ key, figure }, position) => {
      const view = this.pictures.get(key);
      if (view && !view.cell.hidden) view.prepare([slideFigure(figure, heights[position])]);
    });
  }
}
