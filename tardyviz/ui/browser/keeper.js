// Keeps the tab's document in sessionStorage, and carries the reader's messages to the server.
// The other end is ui/keeper.py.
import { History } from "./history.js";
import { Input } from "./input.js";
import { shareTheme } from "./theme.js";

const KEPT = "tardyviz.tab";
const TEXT = "tardyviz.text.";

/**
 * @typedef {object} Answer
 * @property {string} session
 * @property {string} greeting The one that the session has taken its document from.
 * @property {number} seen
 * @property {object} document
 * @property {Record<string, string | null>} texts Null for one that this tab already holds.
 * @property {string[]} routes
 */

export class Keeper {
  /** @type {{serial: number, seen: number, outbox: Message[], document: object | null}} */
  kept = { serial: 0, seen: 0, outbox: [], document: null };
  /** @type {Record<string, string>} */
  texts = {};
  session = "";
  greeting = "";
  greeted = false;
  /** The last message that was sent, and the last that the page on show has followed. */
  sent = 0;
  drawn = 0;
  warned = false;

  /** @param {Component<Answer>} component */
  constructor(component) {
    this.component = component;
    try {
      this.kept = JSON.parse(sessionStorage.getItem(KEPT) ?? "null") ?? this.kept;
      for (const [key, text] of Object.entries(sessionStorage)) {
        if (key.startsWith(TEXT)) this.texts[key.slice(TEXT.length)] = text;
      }
    } catch {
      // Storage is switched off: the address still holds all that fits in it.
    }
    this.input = new Input(this);
    this.history = new History(this);
    this.history.arrive(this.kept.document !== null);
    shareTheme(this.history.base, component.data.routes);
  }

  /** @param {Component<Answer>} component */
  hear(component) {
    const { session, greeting, seen, document, texts } = component.data;
    this.component = component;
    if (session !== this.session) {
      Object.assign(this, { session, greeting: `${Date.now()} ${Math.random()}`, greeted: false });
      this.send();
    } else if (greeting === this.greeting) {
      // Streamlit repeats the last report with every click, so a long one is replaced at once.
      const long = Object.values(texts).some((text) => text !== null) || (!this.greeted && Object.keys(texts).length);
      this.greeted = true;
      this.texts = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text ?? this.texts[name]]));
      Object.assign(this.kept, { seen, document, outbox: this.kept.outbox.filter(({ serial }) => serial > seen) });
      this.store();
      this.storeTexts();
      if (long) this.send();
    }
  }

  /** @param {Drawn} page */
  follow(page) {
    if (page.greeting !== this.greeting) return;
    this.drawn = page.seen;
    this.history.show(page);
    this.input.releaseClicks();
    document.documentElement.toggleAttribute("data-behind", this.drawn < this.sent);
  }

  /**
   * Keeps a message for the next sending. It replaces one of the same `topic` that has not gone.
   * @param {Omit<Message, "serial">} message
   */
  note(message) {
    const { kept } = this;
    const last = kept.outbox.at(-1);
    if (message.topic && last?.topic === message.topic && last.serial > this.sent) kept.outbox.pop();
    kept.outbox.push({ ...message, serial: ++kept.serial });
    this.store();
    return kept.serial;
  }

  /** @param {Omit<Message, "serial">} message */
  post(message) {
    const serial = this.note(message);
    this.flush();
    return serial;
  }

  flush() {
    if (this.sent === this.kept.serial || !this.session) return;
    document.documentElement.toggleAttribute("data-behind", true);
    this.input.afterTheGrid(() => this.send());
  }

  send() {
    const { serial, seen, outbox, document } = this.kept;
    const greeting = this.greeted ? {} : { greeting: this.greeting, seen, document, texts: this.texts };
    this.sent = serial;
    this.component.setStateValue("report", {
      ...greeting,
      to: this.session,
      base: this.history.base,
      focus: this.input.fieldOf(window.document.activeElement),
      held: Object.keys(this.texts),
      messages: outbox,
    });
  }

  store() {
    this.write(KEPT, JSON.stringify(this.kept), true);
  }

  /** Those of the present work go first, in case there is no room for those of Undo. */
  storeTexts() {
    const present = JSON.stringify(/** @type {{values: object}} */ (this.kept.document).values);
    const names = Object.keys(this.texts);
    try {
      const stored = Object.keys(sessionStorage).flatMap((key) => (key.startsWith(TEXT) ? key.slice(TEXT.length) : []));
      const fresh = names.filter((name) => present.includes(name) && !stored.includes(name));
      for (const name of stored) {
        if (fresh.length ? !present.includes(name) : !names.includes(name)) sessionStorage.removeItem(TEXT + name);
      }
      for (const name of fresh) this.write(TEXT + name, this.texts[name], true);
      if (fresh.length) for (const name of names.reverse()) this.write(TEXT + name, this.texts[name], false);
    } catch {
      // `store` has reported it.
    }
  }

  /** @param {string} key @param {string} text @param {boolean} needed */
  write(key, text, needed) {
    try {
      sessionStorage.setItem(key, text);
    } catch {
      if (!needed || this.warned || !this.greeted) return;
      this.warned = true;
      this.post({ kind: "unkept" });
    }
  }
}

/** @param {Component<Answer>} component */
export default function (component) {
  ((window.tardyviz ??= {}).keeper ??= new Keeper(component)).hear(component);
}
