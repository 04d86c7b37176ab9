// Keeps the tab's document in sessionStorage, and carries the reader's messages to the server.
// The other end is document/conversation.py.
import { History } from "./history.js";
import { Input } from "../../app/browser/input.js";
import { storeSteps, storeWork, unstoredAnswers, withAnswers, storedWork } from "../../state/browser/stored_work.js";
import { noteProgress } from "../../notebook/browser/progress.js";
import { LocalStore, OURS } from "../../state/browser/local_store.js";

const KEPT = `${OURS}tab`;
const TEXT = `${OURS}text.`;
const MOST_UNCONFIRMED = 20;
const LONGEST_KEPT_FILE = 500_000;
const LONG_GREETING = 5000;

/**
 * @typedef {import("../../state/browser/stored_work.js").TabDocument} TabDocument
 *
 * @typedef {object} Answer
 * @property {string} session
 * @property {string} greeting The one that the session has taken its document from.
 * @property {number} seen
 * @property {TabDocument} document
 * @property {Record<string, string | null>} texts Null for one that this tab already holds.
 * @property {[revision: number, key: string, text: string | null][]} answers Those that have changed of late.
 * @property {Outline | null} outline Until the session has been greeted.
 */

export class TabSync {
  localStore = new LocalStore();
  /** @type {Record<string, string>} */
  texts = {};
  session = "";
  greeting = "";
  greeted = false;
  greetedAtLength = false;
  /** The last message that was sent, and the last that the page on show has followed. */
  sent = 0;
  drawn = 0;
  /** Of the last answer that this session has sent. */
  revision = 0;
  warned = false;
  /** @type {{serial: number, done: (page: Drawn) => void}[]} */
  waiting = [];
  onDrawn = () => {};

  /**
   * @param {Pick<Component<Answer>, "setStateValue">} component @param {Outline} outline
   * @param {import("./history.js").Spelling} [spelling]
   */
  constructor(component, outline, spelling) {
    this.component = component;
    this.outline = outline;
    const own = this.stored();
    const { document, texts } = own ?? storedWork(this.localStore);
    /** @type {{serial: number, seen: number, outbox: Message[], document: TabDocument, cleared: string}} */
    this.kept = own?.kept ?? { serial: 0, seen: 0, outbox: [], document, cleared: this.localStore.cleared };
    this.texts = texts;
    for (const [key, text] of Object.entries(own?.kept.unstored ?? {})) this.localStore.set(`work.${key}`, text);
    this.input = new Input(this);
    this.history = new History(this, spelling);
    this.history.arrive(own !== null);
    window.addEventListener("visibilitychange", () => storeSteps(this.localStore, this.kept.outbox), true);
  }

  /** What this tab held before a reload, unless everything has been cleared since. */
  stored() {
    try {
      const kept = JSON.parse(sessionStorage.getItem(KEPT) ?? "null");
      if (!kept?.document || (kept.cleared ?? "") !== this.localStore.cleared) return null;
      const long = Object.entries(sessionStorage).filter(([key]) => key.startsWith(TEXT));
      return {
        kept,
        document: kept.document,
        texts: Object.fromEntries(long.map(([key, text]) => [key.slice(TEXT.length), text])),
      };
    } catch {
      // Storage is switched off: the address still holds all that fits in it.
      return null;
    }
  }

  /** @param {Omit<Component<Answer>, "parentElement">} component */
  receive(component) {
    const { session, greeting, seen, document, texts, answers } = component.data;
    this.component = component;
    if (session !== this.session) {
      this.greet(session);
    } else if (greeting === this.greeting) {
      // Streamlit repeats the last report with every click, so a long one is replaced at once.
      const long = Object.values(texts).some((text) => text !== null) || (!this.greeted && this.greetedAtLength);
      const fresh = answers.filter(([revision]) => revision > this.revision);
      for (const [, key, text] of fresh) this.localStore.set(`work.${key}`, text);
      this.revision = Math.max(this.revision, ...fresh.map(([revision]) => revision));
      // What a new session changes in the work by itself must not replace what another tab has shelved.
      const untouched = !this.greeted && this.kept.outbox.every(({ kind }) => kind === "reload" || kind === "step");
      const before = untouched ? { ...document, places: this.kept.document.places } : this.kept.document;
      this.greeted = true;
      this.texts = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text ?? this.texts[name]]));
      storeWork(
        this.localStore,
        before,
        document,
        this.texts,
        Object.values(this.outline.subjects).map(({ names }) => names),
      );
      Object.assign(this.kept, { seen, document, outbox: this.kept.outbox.filter(({ serial }) => serial > seen) });
      this.store();
      this.storeTexts();
      if (long || (fresh.length && answers.length > MOST_UNCONFIRMED)) this.send();
    }
  }

  /** @param {string} session */
  greet(session) {
    Object.assign(this, { session, greeting: `${Date.now()} ${Math.random()}`, greeted: false, revision: 0 });
    this.send();
  }

  /** @param {Drawn} page */
  follow(page) {
    if (page.greeting !== this.greeting) return;
    this.drawn = page.seen;
    this.history.show(page);
    this.input.releaseClicks();
    document.documentElement.toggleAttribute("data-behind", this.drawn < this.sent);
    if (this.drawn >= this.sent) noteProgress(this.localStore, page.progress ?? {});
    this.onDrawn();
    for (const { serial, done } of this.waiting) if (serial <= this.drawn) done(page);
    this.waiting = this.waiting.filter(({ serial }) => serial > this.drawn);
  }

  /** The page, once it has followed all that the reader has done. @returns {Promise<Drawn>} */
  caughtUp() {
    return new Promise((done) => this.waiting.push({ serial: this.post({ kind: "wait" }), done }));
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
    const greeting = this.greeted
      ? {}
      : { greeting: this.greeting, seen, ...withAnswers(this.localStore, document, this.texts) };
    if (!this.greeted) this.greetedAtLength = JSON.stringify(greeting).length > LONG_GREETING;
    this.sent = serial;
    this.component.setStateValue("report", {
      ...greeting,
      to: this.session,
      base: this.history.base,
      focus: this.input.fieldOf(window.document.activeElement),
      revision: this.revision,
      held: Object.keys(this.texts),
      messages: outbox,
    });
  }

  /** A large file would crowd out all else, and its reader still has it. */
  get storedOutbox() {
    return this.kept.outbox.filter(({ value }) => !(Object(value).base64?.length > LONGEST_KEPT_FILE));
  }

  store() {
    const kept = { ...this.kept, outbox: this.storedOutbox, unstored: unstoredAnswers(this.localStore) };
    this.write(KEPT, JSON.stringify(kept), true);
  }

  /** Those of the present work go first, in case there is no room for those of Undo. */
  storeTexts() {
    const present = JSON.stringify(this.kept.document.values);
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
      if (!needed || this.warned || !this.greeted || this.localStore.trouble === "off") return;
      this.warned = true;
      this.post({ kind: "unkept" });
    }
  }
}
