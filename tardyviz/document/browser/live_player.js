// A player that comes with a few of its scenes, and asks its host for the others as it nears them.
import { unpackScenes } from "./elements.js";
import { Player } from "./player.js";

const BATCH = 12;
const RESERVE = 2;
const MOST_KEPT = 400;

/**
 * @typedef {{view: string, name: string, settings: PlayerSettings, start: number, index: number, scenes: string}} Steps
 *
 * @typedef {object} StepListener
 * @property {(steps: Steps, seen: number) => number} indexOf The reader may have stepped on since the drawing.
 * @property {(steps: Steps, index: number) => unknown} reached
 * @property {(name: string, wanted: number[], opened: string[]) => Promise<string>} more Gives what `pack_scenes` makes.
 * @property {number} [batch] The most scenes to ask for at once.
 */

export class LivePlayer {
  /** @type {Map<number, Scene>} */
  scenes = new Map();
  /** @type {Map<string, string | null>} */
  guesses = new Map();
  /** @type {[number, number]} */
  range = [0, 0];
  noted = -1;
  asking = false;

  /**
   * @param {HTMLElement} parent @param {Steps} steps
   * @param {(name: string, value: unknown) => unknown} act @param {StepListener} [listener]
   */
  constructor(parent, steps, act, listener) {
    this.steps = steps;
    this.act = act;
    this.listener = listener;
    this.player = new Player(parent, steps.settings, this);
  }

  /** @param {Steps} steps @param {number} seen */
  async update(steps, seen) {
    this.steps = steps;
    const scenes = Object.entries(await unpackScenes(steps.scenes));
    if (steps !== this.steps) return;
    this.scenes = new Map(scenes.map(([at, scene]) => [Number(at), scene]));
    const held = [...this.scenes.keys()];
    this.range = this.listener ? [0, steps.settings.count - 1] : [Math.min(...held), Math.max(...held)];
    this.player.settings = steps.settings;
    this.noted = this.listener?.indexOf(steps, seen) ?? steps.index;
    this.player.moveTo(this.noted);
  }

  /** A host may leave out what is in a closed fold. @param {number} index */
  has(index) {
    const scene = this.scenes.get(index);
    const folds = [...(scene?.folds ?? []), ...(scene?.prediction?.before.folds ?? [])];
    return scene && folds.every(({ key, html }) => html !== null || !this.player.view.opened.has(key));
  }

  /** @param {number} index @param {number} direction */
  async reached(index, direction) {
    const { listener, steps, scenes } = this;
    if (index !== this.noted) listener?.reached(steps, index);
    this.noted = index;
    /** @param {number[]} offsets */
    const missing = (offsets) =>
      offsets
        .map((offset) => index + direction * offset)
        .filter((at) => at >= this.range[0] && at <= this.range[1] && !this.has(at));
    const batch = listener?.batch ?? BATCH;
    const ahead = [...Array(batch + RESERVE).keys()];
    // One request at a time, so that a drag costs the host no more than the browser can draw.
    if (!listener || this.asking || !missing(ahead.slice(0, RESERVE + 1)).length) return;
    const wanted = missing([0, 1, -1, ...ahead.slice(2)]).slice(0, batch);
    this.asking = true;
    // Whoever answers tells the reader of a failure, and the next step asks again.
    const more = await listener
      .more(steps.view, wanted, [...this.player.view.opened])
      .then(unpackScenes)
      .catch(() => ({}));
    this.asking = false;
    if (scenes.size > MOST_KEPT) scenes.clear();
    for (const [at, scene] of Object.entries(more)) scenes.set(Number(at), scene);
    if (Object.keys(more).length || scenes !== this.scenes) this.player.moveTo(this.player.index);
  }

  /** @param {string} picture @param {unknown} data */
  clicked(picture, data) {
    this.act(this.steps.view, [this.player.index, picture, data]);
  }

  close() {
    this.listener = undefined;
    this.player.close();
  }
}
