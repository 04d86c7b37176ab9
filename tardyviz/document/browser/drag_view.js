// A figure with pieces on it that the reader moves, by mouse, by finger or by keys.
// Plotly draws the figure, and the pieces are elements above it. Python hears of a move on release.
import { boardPieces } from "./drag_board.js";
import { handlePieces } from "./drag_handles.js";
import { planeOf, scaleOf, setPixels } from "./drag_plane.js";
import { addButton, addElement, setButtons } from "./elements.js";
import { saveFigure } from "./figure_file.js";
import { drawFigure } from "./plot.js";

/**
 * @typedef {import("./drag_plane.js").Spot} Spot
 * @typedef {import("./drag_plane.js").Plane} Plane
 *
 * @typedef {object} Pieces  What differs between a board and handles.
 * @property {string} help
 * @property {number} headroom  Pixels above the figure.
 * @property {(spots: Spot[]) => string} [score]  With it comes Clear.
 * @property {Spot[]} [cleared]
 * @property {(index: number, spot: Spot) => number} rowOf
 * @property {(index: number, time: number, row: number, spots: Spot[], plane: Plane) => Spot} snap
 * @property {(index: number, spot: Spot, event: KeyboardEvent) => Spot | undefined} press
 * @property {(holder: HTMLElement) => HTMLElement} build
 * @property {(piece: HTMLElement, index: number, spots: Spot[], plane: Plane, heldRow?: number)
 *   => Record<string, string | number>} paint  Gives the piece's `aria-` attributes.
 *
 * @typedef {object} DragData
 * @property {import("./drag_board.js").Board} [board]
 * @property {import("./drag_handles.js").Handle[]} [handles]
 * @property {import("./drag_plane.js").Units} units
 * @property {Spot[]} spots
 * @property {string} identity
 * @property {string} view Where a move goes.
 * @property {number} seen The last move that `spots` have followed.
 * @property {string} content
 * @property {string} description
 */

// A run of key presses is one move.
const KEY_PAUSE_MS = 350;

/** @type {(first: Spot[], second: Spot[]) => boolean} */
const sameSpots = (first, second) =>
  first.every(({ machine, time }, at) => machine === second[at].machine && time === second[at].time);

/** @param {DragData} data */
const piecesOf = ({ board, handles, units }) =>
  board ? boardPieces(board, units) : handlePieces(handles ?? [], units);

export class DragView {
  /** @type {HTMLElement[]} */
  elements = [];
  /** @type {Spot[]} What is shown. */
  spots = [];
  /** @type {Spot[]} What was last released. */
  settled = [];
  /** @type {{index: number, pointer: number, x: number, y: number, from: Spot, row: number} | null} */
  held = null;
  /** The message with the last move. */
  serial = 0;
  timer = 0;

  /**
   * @param {HTMLElement} parent @param {DragData} data
   * @param {(view: string, move: {identity: string, spots: Spot[]}) => number} send Gives the move's number.
   */
  constructor(parent, data, send) {
    this.data = data;
    this.send = send;
    this.pieces = piecesOf(data);
    this.root = addElement(parent, "div", { className: "drag-view" });
    this.root.setAttribute("role", "group");
    this.toolbar = addElement(this.root, "div", { className: "drag-toolbar" });
    this.score = addElement(this.toolbar, "output", { className: "drag-score" });
    this.buttons = addElement(this.toolbar, "div", { className: "drag-buttons" });
    this.stage = addElement(this.root, "div", { className: "drag-stage" });
    this.box = addElement(this.stage, "div", { className: "drag-figure" });
    this.box.setAttribute("aria-hidden", "true");
    this.layer = addElement(this.stage, "div", { className: "drag-layer" });
    this.help = addElement(this.root, "div", { className: "drag-help" });
    addButton(this.root, "Save as SVG", () => saveFigure(this.box)).className = "drag-save";
    this.help.id = `drag-help-${Math.random()}`;
    this.box.addEventListener("figuredrawn", () => this.paint());
  }

  /** @param {DragData} data */
  update(data) {
    const fresh = !this.elements.length || data.identity !== this.data.identity;
    this.data = data;
    this.pieces = piecesOf(data);
    const busy = this.held || !sameSpots(this.spots, this.settled);
    if (fresh) {
      this.layer.replaceChildren();
      this.elements = data.spots.map((_, index) => this.addPiece(index));
      this.held = null;
      this.spots = this.settled = data.spots;
    } else if (!busy && data.seen >= this.serial) {
      this.spots = this.settled = data.spots;
    }
    this.root.setAttribute("aria-label", data.description);
    this.toolbar.hidden = !this.pieces.score;
    this.help.textContent = this.pieces.help;
    setPixels(this.stage, { "margin-top": this.pieces.headroom });
    const figure = JSON.parse(data.content);
    // A zoom would leave the pieces behind.
    for (const axis of ["xaxis", "yaxis"]) figure.layout[axis].fixedrange = true;
    drawFigure(this.box, figure);
    this.paint();
  }

  /** The pixels that these pieces take above the figure. @param {DragData} data */
  headroomFor(data) {
    return piecesOf(data).headroom;
  }

  /** @param {number} index */
  addPiece(index) {
    const holder = addElement(this.layer, "div", { className: "drag-holder" });
    const piece = this.pieces.build(holder);
    piece.tabIndex = 0;
    piece.setAttribute("role", "slider");
    piece.setAttribute("aria-describedby", this.help.id);
    holder.onpointerdown = (event) => this.grab(index, event);
    // A press on a handle's line would take the focus from its tag again.
    holder.onmousedown = (event) => event.preventDefault();
    piece.onpointermove = (event) => this.follow(event);
    piece.onpointerup = (event) => event.pointerId === this.held?.pointer && this.release();
    piece.onpointercancel = () => this.jumpTo(this.settled);
    piece.onkeydown = (event) => this.press(index, event);
    piece.onblur = () => !this.held && this.release();
    return piece;
  }

  paint() {
    const plane = planeOf(this.box);
    this.layer.hidden = !plane;
    if (!plane) return;
    this.elements.forEach((piece, index) => {
      const heldRow = this.held?.index === index ? this.held.row : undefined;
      const aria = this.pieces.paint(piece, index, this.spots, plane, heldRow);
      for (const [name, value] of Object.entries({ ...aria, valuenow: this.spots[index].time })) {
        piece.setAttribute(`aria-${name}`, String(value));
      }
      piece.title = `${aria.label}: ${aria.valuetext}`;
    });
    const score = this.pieces.score?.(this.spots) ?? "";
    if (score !== this.score.textContent) this.score.textContent = score;
    const { cleared = this.spots } = this.pieces;
    setButtons(this.buttons, [
      { text: "Clear", action: () => this.jumpTo(cleared), off: sameSpots(this.spots, cleared) },
    ]);
  }

  /** @type {(index: number, spot: Spot) => void} */
  move(index, spot) {
    this.spots = this.spots.map((other, at) => (at === index ? spot : other));
    this.paint();
  }

  /** @type {(index: number, event: PointerEvent) => void} */
  grab(index, event) {
    if (event.button || this.held) return;
    this.release();
    // The help is for keys, and would cover what follows the figure.
    this.elements[index].focus(/** @type {FocusOptions} */ ({ preventScroll: true, focusVisible: false }));
    this.elements[index].setPointerCapture(event.pointerId);
    const from = this.spots[index];
    const row = this.pieces.rowOf(index, from);
    this.held = { index, pointer: event.pointerId, ...this.pointAt(event), from, row };
  }

  /** @param {PointerEvent} event Measured from the figure, since the page may shift in a drag. */
  pointAt(event) {
    const [corner, scale] = [this.box.getBoundingClientRect(), scaleOf(this.box)];
    return { x: (event.clientX - corner.left) / scale, y: (event.clientY - corner.top) / scale };
  }

  /** @param {PointerEvent} event */
  follow(event) {
    const { held, pieces } = this;
    const plane = event.pointerId === held?.pointer && planeOf(this.box);
    if (!held || !plane) return;
    const { x, y } = this.pointAt(event);
    const time = held.from.time + (x - held.x) / plane.unit;
    held.row = pieces.rowOf(held.index, held.from) + (y - held.y) / plane.rowStep;
    this.move(held.index, pieces.snap(held.index, time, held.row, this.spots, plane));
  }

  /** @type {(index: number, event: KeyboardEvent) => void} */
  press(index, event) {
    const command = event.ctrlKey || event.metaKey;
    const spot = !command && !event.altKey && this.pieces.press(index, this.spots[index], event);
    if (event.key === "Escape") this.jumpTo(this.settled);
    else if (this.held) return;
    else if (command) return this.release();
    else if (spot) {
      this.move(index, spot);
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.release(), KEY_PAUSE_MS);
    } else return;
    // The keys are ours, so they neither scroll the page nor step a player.
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Spot[]} spots */
  jumpTo(spots) {
    this.spots = spots;
    this.release();
  }

  release() {
    clearTimeout(this.timer);
    this.held = null;
    if (!sameSpots(this.spots, this.settled)) {
      const { view, identity } = this.data;
      this.serial = this.send(view, { identity, spots: this.spots });
    }
    this.settled = this.spots;
    this.paint();
  }
}
