// The player in the app: its scenes come from the server in batches. See app/player.py.
import { Player } from "../../document/browser/player.js";
import { sync, unpackScenes } from "../../document/browser/elements.js";
import { loadPlotly } from "../../document/browser/plot.js";

const BATCH = 16;
const RESERVE = 2;
const MOST_KEPT = 400;
const RETRY_SECONDS = 6;

/**
 * @typedef {object} Batch
 * @property {PlayerSettings} settings
 * @property {string} route
 * @property {string} name The parameter of the address.
 * @property {string} scope The fingerprint of the instance.
 * @property {string} view Where a click on a picture goes.
 * @property {number} start The index at which the address needs no parameter.
 * @property {number} index
 * @property {number} seen The last message of sync.js that `index` has followed.
 * @property {string} edition Changes when the scenes may have.
 * @property {string} scenes
 * @property {number | null} answers The serial number of the request that this answers.
 * @property {string} library
 */

/** Each player's, for each instance. They outlast the player. @type {Map<string, Map<string, string | null>>} */
const guesses = new Map();

class ServerSource {
  /** @type {Map<number, Scene>} */
  scenes = new Map();
  /** @type {Map<string, string | null>} */
  guesses = new Map();
  /** @type {[number, number]} */
  range = [0, 0];
  /** @type {{serial: number, timer: number} | null} */
  pending = null;
  edition = "";
  /** The step that sync.js knows. */
  noted = -1;
  serial = 0;

  /** @param {Component<Batch>} component */
  constructor(component) {
    this.component = component;
    this.player = new Player(component.parentElement, component.data.settings, this);
  }

  close() {
    clearTimeout(this.pending?.timer);
    this.player.close();
  }

  /** @param {Component<Batch>} component @param {Record<string, Scene>} scenes */
  receive(component, scenes) {
    const { edition, settings, index, answers, route, name, scope, seen } = component.data;
    this.component = component;
    const renewed = edition !== this.edition;
    if (renewed || this.scenes.size > MOST_KEPT) this.scenes.clear();
    if (this.pending && (renewed || (answers ?? 0) >= this.pending.serial)) {
      clearTimeout(this.pending.timer);
      this.pending = null;
    }
    for (const [at, scene] of Object.entries(scenes)) this.scenes.set(Number(at), scene);
    this.edition = edition;
    this.range = [0, settings.count - 1];
    this.player.settings = settings;

    const topic = `${route} ${name}`;
    this.guesses = guesses.get(topic + scope) ?? new Map();
    guesses.set(topic + scope, this.guesses);
    const step = sync().history.steps.get(topic);
    this.noted = step && step.serial > seen && step.mark[1] === scope ? Number(step.mark[0]) - 1 : index;
    this.player.moveTo(this.noted);
  }

  /** @param {number} index */
  has(index) {
    const scene = this.scenes.get(index);
    const folds = [...(scene?.folds ?? []), ...(scene?.prediction?.before.folds ?? [])];
    return scene && folds.every(({ key, html }) => html !== null || !this.player.view.opened.has(key));
  }

  /** @param {number} index @param {number} direction */
  reached(index, direction) {
    const { route, name, scope, start } = this.component.data;
    if (index !== this.noted)
      sync().history.step({ route, name, mark: [String(index + 1), scope], usual: index === start });
    this.noted = index;
    /** @param {number[]} offsets */
    const missing = (offsets) =>
      offsets
        .map((offset) => index + direction * offset)
        .filter((at) => at >= 0 && at <= this.range[1] && !this.has(at));
    const ahead = [...Array(BATCH + RESERVE).keys()];
    // One request at a time, so that a drag costs the server no more than the browser can draw.
    if (this.pending || !missing(ahead.slice(0, RESERVE + 1)).length) return;
    // From the clock, so that it also grows from one player of this name to the next.
    const serial = (this.serial = Math.max(Date.now(), this.serial + 1));
    const wanted = missing([0, 1, -1, ...ahead.slice(2)]).slice(0, BATCH);
    this.component.setStateValue("request", { serial, wanted, opened: [...this.player.view.opened] });
    const timer = setTimeout(() => {
      this.pending = null;
      this.player.moveTo(this.player.index);
    }, 1000 * RETRY_SECONDS);
    this.pending = { serial, timer };
  }

  /** @param {string} picture @param {unknown} data */
  clicked(picture, data) {
    sync().post({ kind: "edit", view: this.component.data.view, value: [this.player.index, picture, data] });
  }
}

/** @type {WeakMap<HTMLElement, {queue: Promise<unknown>, source?: ServerSource}>} */
const mounted = new WeakMap();

/** @param {Component<Batch>} component */
export async function mountPlayer(component) {
  const { data, parentElement } = component;
  parentElement.id = data.name;
  const mount = mounted.get(parentElement) ?? { queue: Promise.resolve() };
  mounted.set(parentElement, mount);
  // Unpacking takes a moment, and batches must be taken in the order in which they came.
  const ready = Promise.all([unpackScenes(data.scenes), loadPlotly(data.library), mount.queue]);
  mount.queue = ready.catch(() => {});
  const [scenes] = await ready;
  if (!parentElement.isConnected) return undefined;
  mount.source ??= new ServerSource(component);
  mount.source.receive(component, scenes);
  return () => {
    // Streamlit also calls this for a run that a newer one has overtaken.
    if (!parentElement.isConnected) mount.source?.close();
  };
}
