// Shows one scene: its pictures, words, buttons and folds.
import { addElement, setButtons, setHtml } from "./elements.js";
import { PictureView } from "./picture.js";
import { askPrediction, markPrediction } from "./prediction.js";

/**
 * @typedef {object} SceneListener
 * @property {(index: number) => void} go
 * @property {(picture: string, data: unknown) => void} clicked
 * @property {() => void} refresh Called when a fold opens or a prediction is answered.
 */

export class SceneView {
  /** @type {Map<string, PictureView>} */
  pictures = new Map();
  /** @type {Map<string, HTMLDetailsElement>} */
  folds = new Map();
  /** The keys of the open folds. @type {Set<string>} */
  opened = new Set();
  /** What the prediction's box shows. */
  asked = "";
  width = 0;

  /** @param {HTMLElement} parent @param {SceneListener} listener */
  constructor(parent, listener) {
    this.listener = listener;
    this.grid = addElement(parent, "div", { className: "scene" });
    this.side = addElement(this.grid, "div");
    this.moves = addElement(this.side, "div", { className: "row moves" });
    this.words = addElement(this.side, "div", { className: "words", ariaLive: "polite" });
    this.question = addElement(this.side, "div", { className: "prediction", tabIndex: -1 });
    this.jumps = addElement(this.side, "div", { className: "row jumps", role: "group" });
    this.below = addElement(parent, "div");
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== this.width) this.side.style.minHeight = "";
      this.width = contentRect.width;
    }).observe(this.grid);
  }

  /**
   * @param {Scene} whole @param {number} index @param {PlayerSettings} settings
   * @param {Map<string, string | null>} guesses
   * @returns {Scene} The scene that is shown, which may be the one before a prediction.
   */
  show(whole, index, settings, guesses) {
    const scene = this.predict(whole, index, guesses);
    const { go } = this.listener;
    setButtons(
      this.moves,
      scene.moves.map(({ text, tip, index: to }) => ({ text, tip, off: to === index, action: () => go(to) })),
    );
    setButtons(
      this.jumps,
      scene.jumps.map(([text, to]) => ({ text, action: () => go(to) })),
    );
    this.jumps.setAttribute("aria-label", scene.jumpsLabel);
    setHtml(this.words, scene.words);
    this.arrange(scene, settings);
    this.showFolds(scene);
    for (const picture of scene.pictures) this.picture(picture.key).show(picture);
    // Words that shrink would pull the picture below them up and down at every step.
    if (this.side.getBoundingClientRect().top < (this.topOfLastPicture(scene) ?? -Infinity)) {
      this.side.style.minHeight = `${Math.min(this.side.offsetHeight, 160)}px`;
    }
    return scene;
  }

  /** @param {Scene[]} scenes Those that the reader may go to next. */
  prepare(scenes) {
    const pictures = scenes.flatMap((scene) => (scene.prediction?.before ?? scene).pictures);
    for (const [key, view] of this.pictures) {
      view.prepare(pictures.filter((picture) => picture.key === key).map(({ figure }) => figure));
    }
  }

  /** @param {Scene} scene */
  topOfLastPicture({ pictures }) {
    return this.pictures.get(pictures.at(-1)?.key ?? "")?.cell.getBoundingClientRect().top;
  }

  /** @param {Scene} scene @param {number} index @param {Map<string, string | null>} guesses */
  predict(scene, index, guesses) {
    const { prediction } = scene;
    const name = prediction ? JSON.stringify([index, prediction.answer, prediction.before.words]) : "";
    const guess = guesses.get(name);
    const asked = `${name}${guess}`;
    if (asked !== this.asked) {
      this.asked = asked;
      if (this.question.contains(document.activeElement)) this.question.focus({ preventScroll: true });
      this.question.replaceChildren();
      if (prediction && guess) markPrediction(this.question, prediction, guess);
      if (prediction && guess === undefined) {
        askPrediction(this.question, prediction, (given) => {
          guesses.set(name, given);
          this.listener.refresh();
        });
      }
    }
    return prediction && guess === undefined ? prediction.before : scene;
  }

  /** @param {string} key */
  picture(key) {
    let picture = this.pictures.get(key);
    if (!picture) {
      picture = new PictureView(this.grid, (data) => this.listener.clicked(key, data));
      this.pictures.set(key, picture);
    }
    return picture;
  }

  /** @param {Scene} scene @param {PlayerSettings} settings */
  arrange(scene, { grid, widths }) {
    const keys = ["words", ...scene.pictures.map(({ key }) => key)];
    const rows = (grid ?? []).filter((row) => row.some((key) => keys.includes(key)));
    const shares = widths ?? (rows[0] ?? [""]).map(() => 1);
    rows.push(...keys.filter((key) => !rows.flat().includes(key)).map((key) => shares.map(() => key)));
    const order = [...new Set(rows.flat())];
    const areas = rows.map((row) => `"${row.map((key) => `part${order.indexOf(key)}`).join(" ")}"`);
    this.grid.style.setProperty("--areas", areas.join(" "));
    this.grid.style.setProperty("--columns", shares.map((share) => `minmax(0, ${share}fr)`).join(" "));
    for (const [key, { cell }] of this.pictures) cell.hidden = !keys.includes(key);
    for (const key of keys) {
      const { style } = key === "words" ? this.side : this.picture(key).cell;
      style.setProperty("--area", `part${order.indexOf(key)}`);
      style.order = String(order.indexOf(key));
    }
  }

  /** @param {Scene} scene */
  showFolds({ folds, pictures }) {
    for (const [key, fold] of this.folds) fold.hidden = !folds.some((other) => other.key === key);
    for (const { key, title, under, html } of folds) {
      const fold = this.folds.get(key) ?? this.addFold(key, under);
      // A picture's table lies in the corner beside the axis title, if there is room.
      fold.classList.toggle("corner", pictures.find((each) => each.key === under)?.figure.layout.margin.b >= 40);
      fold.children[0].textContent = title;
      setHtml(fold.children[1], html ?? "<p>Fetching…</p>");
    }
  }

  /** @param {string} key @param {string | null} under */
  addFold(key, under) {
    const fold = addElement(under === null ? this.below : this.picture(under).cell, "details");
    addElement(fold, "summary");
    addElement(fold, "div", { className: "words", tabIndex: 0 });
    fold.ontoggle = () => {
      if (fold.open) this.opened.add(key);
      else this.opened.delete(key);
      this.listener.refresh();
    };
    this.folds.set(key, fold);
    return fold;
  }
}
