// The stage beside the slide, with its editor and all its controls. Each follows the other's changes.
// slides/what_if.py draws it.
import { addButton, addElement, ask, bytesOf, saveBytes } from "../../document/browser/elements.js";
import { LiveView } from "../../document/browser/live.js";
import { mountNamed } from "../../notebook/browser/named.js";

export class WhatIf {
  /** The slides that it shows. @type {import("./slide_group.js").SlideGroup | undefined} */
  group;
  /** Its tab, as Python has last left it. @type {import("./slide_group.js").GroupLink | undefined} */
  held;
  /** What its players have stepped to since then. @type {Record<string, string>} */
  steps = {};
  /** The numbers of the last action, and of the last that has been answered. */
  made = 0;
  seen = 0;
  queue = Promise.resolve();
  request = new AbortController();

  /** @param {import("./deck.js").Deck} deck */
  constructor(deck) {
    this.deck = deck;
    this.root = addElement(deck.root, "section", { className: "deck-what-if", ariaLabel: "What if", hidden: true });
    const waiting = addElement(this.root, "p", { className: "what-if-waiting", textContent: "Computing… " });
    addButton(waiting, "Cancel", () => this.request.abort());
    this.complaint = addElement(this.root, "p", { className: "what-if-complaint", role: "status" });
    this.view = new LiveView(addElement(this.root, "div"), {
      act: (action, value) => this.act(action, value),
      download: (download) => this.save(download),
      // The lecturer's named jobs and sets are on offer, but none is added from here.
      mount: (element, data) => mountNamed(element, { ...data, link: null }, (value) => this.act(data.view, value)),
      steps: {
        indexOf: ({ name, index }) => Number(this.steps[name] ?? index + 1) - 1,
        reached: ({ name }, index) => (this.steps[name] = String(index + 1)),
        more: async (player, wanted) => (await this.ask({ player, wanted })).scenes,
      },
    });
    this.root.onkeydown = (event) => {
      const typing = event.target instanceof Element && event.target.matches("[type=text], [type=number], textarea");
      if (!typing && (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z")
        this.act(event.shiftKey ? "Redo" : "Undo", true);
    };
    deck.onChange(() => this.enqueue(() => this.follow()));
    deck.closing.signal.addEventListener("abort", () => this.close());
  }

  get isOpen() {
    return !this.root.hidden;
  }

  toggle() {
    // The stage has the answers.
    if (this.isOpen || !this.deck.at?.group.data?.address || this.deck.room?.holdsSlide()) return this.close();
    this.root.hidden = false;
    this.enqueue(() => this.follow());
  }

  /** Its drafts wait until another stage is on show. */
  close() {
    // This also confirms a text that is being typed.
    this.deck.root.focus();
    this.root.hidden = true;
  }

  /** @param {() => Promise<unknown>} task */
  enqueue(task) {
    this.queue = this.queue.then(async () => {
      this.root.ariaBusy = "true";
      await task().catch((error) => this.complain(error));
      this.root.ariaBusy = "false";
    });
  }

  /** @param {Error} error */
  complain(error) {
    this.complaint.textContent = this.request.signal.aborted ? "Cancelled." : error.message;
  }

  /** @param {object} wish */
  ask(wish) {
    if (this.request.signal.aborted) this.request = new AbortController();
    const { held, steps } = this;
    return ask("what-if", { ...this.group?.link, held, steps, ...wish }, this.request.signal);
  }

  async follow() {
    const group = this.deck.at?.group;
    if (!this.isOpen || (group === this.group && group?.link.address === this.held?.address)) return;
    if (group !== this.group) {
      [this.group, this.held] = [group, undefined];
      await this.view.show("");
    }
    this.complaint.textContent = group?.data?.address ? "" : "This slide has no controls.";
    if (group?.data?.address) await this.show(await this.ask({}));
  }

  /** @param {{html: string, held: import("./slide_group.js").GroupLink}} answer */
  show({ html, held }) {
    [this.held, this.steps, this.complaint.textContent] = [held, {}, ""];
    return this.view.show(html, this.seen);
  }

  /** @param {string} action @param {unknown} value */
  act(action, value) {
    const [serial, { deck, group }] = [++this.made, this];
    this.enqueue(async () => {
      if (group !== this.group) return;
      const answer = await this.ask({ action, value }).finally(() => (this.seen = serial));
      const { address, longTexts } = answer.held;
      if (group) deck.edit({ address, longTexts }, group);
      await Promise.all([this.show(answer), deck.moves]);
    });
    return serial;
  }

  /** @param {string} download */
  save(download) {
    this.enqueue(async () => {
      const { name, base64 } = await this.ask({ download });
      saveBytes(name, bytesOf(base64));
    });
  }
}
