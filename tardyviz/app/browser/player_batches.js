// The player in the app: its scenes come from the server in batches. See app/player.py.
import { sync } from "../../document/browser/elements.js";
import { LivePlayer } from "../../document/browser/live_player.js";

const BATCH = 16;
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
 */

/** Each player's, for each instance. They outlast the player. @type {Map<string, Map<string, string | null>>} */
const guesses = new Map();

export class ServerPlayer {
  batch = BATCH;
  /** @type {{serial: number, timer: number, resolve: (scenes: string) => void} | null} */
  pending = null;
  edition = "";
  serial = 0;

  /** @param {Component<Batch>} component @param {(view: string, value: unknown) => unknown} act */
  constructor(component, act) {
    this.component = component;
    this.live = new LivePlayer(component.parentElement, component.data, act, this);
  }

  /** @param {Batch} data @param {Component<Batch>} component */
  update(data, component) {
    this.component = component;
    if (data.edition === this.edition) {
      if (this.pending && (data.answers ?? 0) >= this.pending.serial) this.answer(data.scenes);
      return undefined;
    }
    this.edition = data.edition;
    this.answer("");
    const topic = `${data.route} ${data.name} ${data.scope}`;
    guesses.set(topic, (this.live.guesses = guesses.get(topic) ?? new Map()));
    return this.live.update(data, data.seen);
  }

  indexOf() {
    const { route, name, scope, seen, index } = this.component.data;
    return sync().history.stepSince(seen, route, name, scope) ?? index;
  }

  /** @param {unknown} _ @param {number} index */
  reached(_, index) {
    const { route, name, scope, start } = this.component.data;
    sync().history.step({ route, name, mark: [String(index + 1), scope], usual: index === start });
  }

  /** @param {string} _ @param {number[]} wanted @param {string[]} opened @returns {Promise<string>} */
  more(_, wanted, opened) {
    const send = () => {
      // From the clock, so that it also grows from one player of this name to the next.
      this.serial = Math.max(Date.now(), this.serial + 1);
      this.component.setStateValue("request", { serial: this.serial, wanted, opened });
    };
    send();
    return new Promise((resolve) => {
      this.pending = { serial: this.serial, timer: setInterval(send, 1000 * RETRY_SECONDS), resolve };
    });
  }

  /** @param {string} scenes Empty where the request is given up. */
  answer(scenes) {
    clearInterval(this.pending?.timer);
    this.pending?.resolve(scenes);
    this.pending = null;
  }

  close() {
    clearInterval(this.pending?.timer);
    this.live.close();
  }
}
