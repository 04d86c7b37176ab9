// The address bar and the browser's history. Only the search adds an entry of its own.
// An entry holds the place that was on show, or the app's link that is still on its way there.
import { scrollToTop } from "./elements.js";

// Safari refuses more than 100 changes in 10 s, which a dragged scrubber would pass.
const MOST_WRITES = 8;
const WRITING_MS = 1000;

/**
 * How the address bar spells the app's links, such as “dp?v=3&stage=swap”.
 * @typedef {object} Spelling
 * @property {(address: string) => string} urlOf
 * @property {(url: string) => string} addressOf Both are relative to the folder of the page.
 * @property {() => string} arrival The kind of message for the address that was opened.
 */

/** @type {Spelling} */
const AS_THEY_ARE = { urlOf: (address) => address, addressOf: (url) => url, arrival: () => "open" };

/** @param {string} address */
function stageAt(address) {
  const { pathname, searchParams } = new URL(address, location.href);
  return `${pathname} ${searchParams.get("stage")}`;
}

/** @param {string} address */
const asksForSlides = (address) => new URL(address, location.href).searchParams.get("present") === "true";

export class History {
  base = new URL(".", location.href).href;
  /** The number of the last message that leads elsewhere. */
  moved = 0;
  /** @type {Drawn | undefined} */
  page;
  /** @type {Map<string, Step>} The players' steps, which the server hears of late. */
  steps = new Map();
  /** @type {number[]} */
  writes = [];
  timer = 0;
  /** The link that was opened, if it asks for slides and has yet to get them. */
  toPresent;
  /** While slides are on show the address is theirs, and this closes them. @type {(() => void) | null} */
  presenting = null;

  /** @param {import("./sync.js").TabSync} sync */
  constructor(sync, spelling = AS_THEY_ARE) {
    this.sync = sync;
    this.spelling = spelling;
    this.toPresent = asksForSlides(this.address) ? this.address : null;
    /** @param {PopStateEvent} event */
    const returned = (event) => {
      // Streamlit would run the page for it, too.
      event.stopImmediatePropagation();
      sync.input.leaveField();
      this.presenting?.();
      this.leadTo(this.wayHere("return"));
    };
    window.addEventListener("popstate", returned, { capture: true });
    // A page that the browser has kept alive holds an older document than the tab's storage.
    window.addEventListener("pageshow", (event) => event.persisted && location.reload());
  }

  get address() {
    return this.addressOf(location.href);
  }

  /** @param {string} link One of the app's, or its URL. */
  addressOf(link) {
    return this.spelling.addressOf(new URL(link, this.base).href.slice(this.base.length).split("#")[0]);
  }

  /** For an `href`. @param {string} link One of the app's, or its URL. */
  urlOf(link) {
    return this.base + this.spelling.urlOf(this.addressOf(link)) + new URL(link, this.base).hash;
  }

  /** @param {string} link */
  isAtStage(link) {
    return stageAt(this.base + this.addressOf(link)) === stageAt(this.base + this.address);
  }

  /** @param {string} kind */
  wayHere(kind) {
    const { entry, going } = history.state ?? {};
    return entry ? { kind, ...entry } : { kind: going ? "go" : this.spelling.arrival(), address: this.address };
  }

  /** @param {boolean} withDocument Without one, even a reloaded address is all that there is. */
  arrive(withDocument) {
    this.leadTo(withDocument ? this.wayHere("reload") : { kind: this.spelling.arrival(), address: this.address });
  }

  /** @param {Omit<Message, "serial">} message */
  leadTo(message) {
    clearTimeout(this.timer);
    this.moved = this.sync.post(message);
  }

  /** @param {string} address One of the app's own links. */
  go(address) {
    this.toPresent = null;
    const here = history.state && this.isAtStage(address);
    history[here ? "replaceState" : "pushState"]({ going: true }, "", this.urlOf(address));
    this.leadTo({ kind: "go", address: this.address });
  }

  /** As if the link had been pasted. @param {string} address @param {Record<string, string>} [texts] Its long ones. */
  open(address, texts) {
    history.pushState(null, "", this.urlOf(address));
    if (asksForSlides(address)) this.toPresent = this.address;
    this.leadTo({ kind: "open", address: this.address, texts });
  }

  /** @param {string} address That of the slide on show, which a reload then opens. */
  present(address) {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => history.replaceState(null, "", this.urlOf(address)), WRITING_MS / MOST_WRITES);
  }

  /** @param {Omit<Message, "serial">} message Leads to the place at which the slides ended. */
  resume(message) {
    this.presenting = null;
    this.leadTo(message);
  }

  /** @param {Drawn} page */
  show(page) {
    const before = this.page?.address;
    this.page = page;
    this.write();
    if (!page.address || (before && stageAt(before) === stageAt(page.address))) return;
    if (before) scrollToTop();
  }

  /** @param {Omit<Step, "serial">} step */
  step(step) {
    const topic = `${step.route} ${step.name}`;
    this.steps.set(topic, { ...step, serial: this.sync.note({ kind: "step", topic, ...step }) });
    this.write();
  }

  /**
   * The index of a player's step, if the reader took it after the message `seen`.
   * @param {number} seen @param {string} route @param {string} name @param {string} scope
   */
  stepSince(seen, route, name, scope) {
    const step = this.steps.get(`${route} ${name}`);
    return step && step.serial > seen && step.mark[1] === scope ? Number(step.mark[0]) - 1 : undefined;
  }

  write() {
    const { page } = this;
    if (this.presenting || !page?.entry || !page.address || page.seen < this.moved) return;
    const address = new URL(page.address, this.base);
    const marks = { ...page.entry.marks };
    // What is being typed may make the example the reader's own. Coming back must not hide that.
    if (this.sync.kept.outbox.some(({ kind, serial }) => kind === "typed" && serial > page.seen)) delete marks.example;
    for (const { route, name, mark, usual, serial } of this.steps.values()) {
      if (serial <= page.seen || route !== page.entry.route) continue;
      marks[name] = mark;
      if (usual) address.searchParams.delete(name);
      else address.searchParams.set(name, mark[0]);
    }
    clearTimeout(this.timer);
    this.writes = this.writes.filter((time) => time > Date.now() - WRITING_MS);
    if (this.writes.length >= MOST_WRITES) {
      this.timer = window.setTimeout(() => this.write(), WRITING_MS / MOST_WRITES);
      return;
    }
    this.writes.push(Date.now());
    // A button of the page has led elsewhere.
    const left = history.state?.entry && !this.isAtStage(address.href);
    history[left ? "pushState" : "replaceState"]({ entry: { ...page.entry, marks } }, "", this.urlOf(address.href));
  }
}
