// The player in the app: its scenes come from the server in batches. See ui/player.py.
import { setLiveValue } from "./address.js";
import { Player } from "./controls.js";
import { unpackScenes } from "./elements.js";
import { loadPlotly } from "./plot.js";

const BATCH = 16;
const RESERVE = 2;
const MOST_KEPT = 400;
const RETRY_SECONDS = 6;
const CONTROLS = "a, button, input, select, textarea, label, [role=slider], [role=option]";

/**
 * @typedef {object} Batch
 * @property {PlayerSettings} settings
 * @property {string} name The parameter of the address.
 * @property {number} start The index at which the address needs no parameter.
 * @property {number} index
 * @property {[session: string, revision: number]} stamp Changes when the server sets the step.
 * @property {string} edition Changes when the scenes may have.
 * @property {string} scenes
 * @property {number | null} answers The serial number of the request that this answers.
 * @property {string} library
 */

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
  /** The step that the server was last told, or has told us. */
  told = -1;
  serial = 0;

  /** @param {Component<Batch>} component */
  constructor(component) {
    this.component = component;
    this.address = `${location.pathname} ${component.data.name}`;
    this.player = new Player(component.parentElement, component.data.settings, this);
    // Another control is about to rerun the page, and what it does may depend on the step.
    const options = { capture: true, signal: this.player.listeners.signal };
    window.addEventListener("pointerup", (event) => this.report(event), options);
    window.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && this.report(event), options);
  }

  /**
   * Not sent as a request: Streamlit would join it with the click, and rerun only the player.
   * @param {Event} event
   */
  report({ target }) {
    const outside = target instanceof Element && !target.closest(".player") && target.closest(CONTROLS);
    if (outside && this.told !== this.player.index) window.tardyviz?.report?.(this.component.data.name, this.where());
  }

  where() {
    this.told = this.player.index;
    // From the clock, so that it also grows from one player of this name to the next.
    this.serial = Math.max(Date.now(), this.serial + 1);
    return { step: this.told + 1, serial: this.serial, stamp: this.component.data.stamp };
  }

  close() {
    clearTimeout(this.pending?.timer);
    this.player.close();
  }

  /** @param {Component<Batch>} component @param {Record<string, Scene>} scenes */
  receive(component, scenes) {
    const { edition, stamp, settings, index, answers } = component.data;
    this.component = component;
    const renewed = edition !== this.edition;
    if (renewed || this.scenes.size > MOST_KEPT) this.scenes.clear();
    if (this.pending && (renewed || (answers ?? 0) >= this.pending.serial)) {
      clearTimeout(this.pending.timer);
      this.pending = null;
    }
    for (const [at, scene] of Object.entries(scenes)) this.scenes.set(Number(at), scene);
    if (renewed) this.told = index;
    this.edition = edition;
    this.range = [0, settings.count - 1];
    this.player.settings = settings;

    // The place outlives this player, and a lost session. Only a step that the server sets wins.
    const places = ((window.tardyviz ??= {}).places ??= new Map());
    const place = places.get(this.address) ?? { index, stamp, guesses: new Map() };
    if (place.stamp[0] === stamp[0] && place.stamp[1] !== stamp[1]) place.index = index;
    places.set(this.address, Object.assign(place, { stamp }));
    this.place = place;
    this.guesses = place.guesses;
    this.player.moveTo(place.index);
  }

  /** @param {number} index */
  has(index) {
    const scene = this.scenes.get(index);
    const folds = [...(scene?.folds ?? []), ...(scene?.prediction?.before.folds ?? [])];
    return scene && folds.every(({ key, html }) => html !== null || !this.player.view.opened.has(key));
  }

  /** @param {number} index @param {number} direction */
  reached(index, direction) {
    const { name, start } = this.component.data;
    if (this.place) this.place.index = index;
    setLiveValue(name, index === start ? null : String(index + 1));
    /** @param {number[]} offsets */
    const missing = (offsets) =>
      offsets
        .map((offset) => index + direction * offset)
        .filter((at) => at >= 0 && at <= this.range[1] && !this.has(at));
    const ahead = [...Array(BATCH + RESERVE).keys()];
    // One request at a time, so that a drag costs the server no more than the browser can draw.
    if (this.pending || !missing(ahead.slice(0, RESERVE + 1)).length) return;
    const serial = this.tell({ wanted: missing([0, 1, -1, ...ahead.slice(2)]).slice(0, BATCH) });
    const timer = setTimeout(() => {
      this.pending = null;
      this.player.moveTo(this.player.index);
    }, 1000 * RETRY_SECONDS);
    this.pending = { serial, timer };
  }

  /** @param {object} request */
  tell(request) {
    this.component.setStateValue("request", { ...request, ...this.where(), opened: [...this.player.view.opened] });
    return this.serial;
  }

  /** @param {string} picture @param {unknown} data */
  clicked(picture, data) {
    this.tell({ click: [picture, data] });
  }
}

/** @type {WeakMap<HTMLElement, {queue: Promise<unknown>, source?: ServerSource}>} */
const mounted = new WeakMap();

/** @param {Component<Batch>} component */
export default async function (component) {
  const { data, parentElement } = component;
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
