// The player itself: it owns the step, and shows whichever scenes its source has.
import { addElement, setButtons } from "./elements.js";
import { SceneView } from "./scene.js";

const SECONDS_A_STEP = { slow: 4, normal: 2, fast: 0.5 };
// Before the neighbouring steps are drawn: time to show this one, or to go on dragging or loading.
const MILLISECONDS_AFTER = { step: 50, jump: 250 };
const HAS_OWN_ARROWS =
  "input, textarea, select, canvas, [role=slider], [role=radiogroup], [role=dialog], [role=application]";

/**
 * @typedef {object} Source
 * @property {Map<number, Scene>} scenes
 * @property {Map<string, string | null>} guesses The reader's answers to predictions.
 * @property {[first: number, last: number]} range The steps that can be had.
 * @property {(index: number, direction: number) => void} reached
 * @property {(picture: string, data: unknown) => void} clicked
 */

export class Player {
  index = 0;
  direction = 1;
  /** @type {number | undefined} */
  playing;
  /** @type {number | undefined} */
  frame;
  /** @type {number | undefined} */
  preparing;

  /** @param {HTMLElement} parent @param {PlayerSettings} settings @param {Source} source */
  constructor(parent, settings, source) {
    this.settings = settings;
    this.source = source;
    this.root = addElement(parent, "div", { className: "player", role: "group", ariaLabel: "Player" });
    this.bar = addElement(this.root, "div", { className: "row controls" });
    this.buttons = addElement(this.bar, "div", { className: "row" });
    this.speed = addElement(this.bar, "select", { ariaLabel: "Speed" });
    for (const name of Object.keys(SECONDS_A_STEP)) this.speed.add(new Option(name));
    this.speed.value = "normal";
    this.speed.onchange = () => this.playing && this.play();
    this.scrubber = addElement(this.bar, "input", { type: "range" });
    this.scrubber.oninput = () => this.scrub();
    this.label = addElement(this.bar, "span", { className: "place" });
    addElement(this.root, "p", { className: "waiting", role: "status", textContent: "Fetching this step…" });
    this.view = new SceneView(this.root, {
      go: (index) => this.go(index),
      clicked: (picture, data) => source.clicked(picture, data),
      refresh: () => this.moveTo(this.index),
    });
    this.listeners = new AbortController();
    window.addEventListener("keydown", (event) => this.key(event), { signal: this.listeners.signal });
  }

  close() {
    this.listeners.abort();
    clearInterval(this.playing);
    clearTimeout(this.preparing);
    cancelAnimationFrame(this.frame ?? 0);
  }

  /** A move by the reader, which also pauses. @param {number} index */
  go(index) {
    this.pause();
    this.moveTo(index);
  }

  /** @param {number} index */
  moveTo(index) {
    const [first, last] = this.source.range;
    const [before, begun] = [this.index, Boolean(this.shown)];
    this.index = Math.min(Math.max(index, first), last);
    if (this.index !== before) this.direction = this.index === before - 1 || this.index === last ? -1 : 1;
    this.source.reached(this.index, this.direction);
    this.draw();
    this.prepareIn(MILLISECONDS_AFTER[begun && Math.abs(this.index - before) <= 1 ? "step" : "jump"]);
  }

  /** @param {number} milliseconds */
  prepareIn(milliseconds) {
    clearTimeout(this.preparing);
    this.preparing = setTimeout(() => {
      const likely = [this.index + 1, this.index - 1, ...this.source.range];
      this.view.prepare(likely.flatMap((at) => this.source.scenes.get(at) ?? []));
    }, milliseconds);
  }

  /** A drag reports more places than can be drawn, so only the last of each frame is. */
  scrub() {
    const index = this.scrubber.valueAsNumber - 1;
    cancelAnimationFrame(this.frame ?? 0);
    this.frame = requestAnimationFrame(() => {
      this.frame = undefined;
      this.go(index);
    });
  }

  pause() {
    clearInterval(this.playing);
    this.playing = undefined;
  }

  play() {
    this.pause();
    const [first, last] = this.source.range;
    const seconds = SECONDS_A_STEP[/** @type {keyof SECONDS_A_STEP} */ (this.speed.value)];
    this.playing = setInterval(() => {
      const scene = this.source.scenes.get(this.index);
      // Play waits for a scene that has not come, and for the answer to a prediction.
      if (!scene || this.shown !== scene) return;
      if (this.index + 1 >= this.source.range[1]) this.pause();
      this.moveTo(this.index + 1);
    }, 1000 * seconds);
    this.moveTo(this.index === last ? first : this.index);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const { target } = event;
    if (!step || modified || event.defaultPrevented || !(target instanceof Element)) return;
    const player = target.closest(".player");
    if (target.closest(HAS_OWN_ARROWS) || !(player ? player === this.root : this.settings.keyboard)) return;
    event.preventDefault();
    this.go(this.index + step);
  }

  draw() {
    const { index, settings, source } = this;
    const [first, last] = source.range;
    const scene = source.scenes.get(index);
    this.bar.hidden = first === last;
    this.speed.hidden = !this.playing;
    setButtons(this.buttons, [
      { text: "First", action: () => this.go(first), off: index === first },
      { text: "Back", action: () => this.go(this.index - 1), off: index === first, tip: "Left arrow" },
      { text: "Next", action: () => this.go(this.index + 1), off: index === last, tip: "Right arrow" },
      { text: "Last", action: () => this.go(last), off: index === last },
      this.playing ? { text: "Pause", action: () => this.go(this.index) } : { text: "Play", action: () => this.play() },
    ]);
    this.root.toggleAttribute("data-waiting", !scene);
    this.root.toggleAttribute("data-playing", Boolean(this.playing));
    if (scene) {
      this.shown = this.view.show(scene, index, settings, source.guesses);
      this.root.dataset.step = String(index + 1);
    }
    const [number, count] = [index + 1, settings.count].map((each) => each.toLocaleString("en"));
    const label = (scene && this.shown?.label) || `${settings.noun} ${number} of ${count}`;
    this.label.textContent = label;
    Object.assign(this.scrubber, { min: first + 1, max: last + 1, ariaLabel: settings.noun, ariaValueText: label });
    if (this.frame === undefined) this.scrubber.valueAsNumber = index + 1;
  }
}
