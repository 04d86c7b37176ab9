// The deck: slides that fill the window, and the ways to run through them.
import { isDark, keepAboveDialogs } from "../../app/browser/streamlit.js";
import { listenToKeys } from "./deck_keys.js";
import { addButton, addElement, sync } from "../../document/browser/elements.js";
import { askedAt, slideAt } from "./programme.js";
import { Remarks } from "./remarks.js";
import { RoomControls } from "../../room/browser/lecturer.js";
import { SlideView } from "./slide.js";
import { WhatIf } from "./what_if.js";

// A slide is laid out at this size, or longer on one side, and then enlarged to fill the window.
const SLIDE_WIDTH = 744;
const SLIDE_HEIGHT = 418.5;
const TOOLS_MS = 2500;
const NOTE_MS = 4000;
// Time for the browser to show a slide, before the next is drawn unseen.
const PREPARING_MS = 60;

/**
 * @typedef {import("./programme.js").Position} Position
 * @typedef {{address: string, longTexts: Record<string, string>, slide: string, step: number, revealed: boolean}} OnShow
 *   `step` counts from 0. `revealed` is false only while a question waits for its answer.
 *
 * @typedef {object} DeckRoom
 * @property {(direction: number) => boolean} takesClick
 * @property {() => boolean} takesEscape
 * @property {(change?: {view?: string}) => boolean} holdsSlide Whether it refuses this edit, or any other move.
 */

export class Deck {
  /** @type {Position | undefined} */
  at;
  /** @type {(() => void)[]} */
  listeners = [];
  /** Its signal fires when the deck closes. */
  closing = new AbortController();
  /** Moves are made one after the other, so that no quick click is lost. */
  moves = Promise.resolve();
  /** The numbers of the last edit that was made, and of the last that the slide has followed. */
  edits = { made: 0, seen: 0 };
  /** Its say comes first in all that the lecturer does. @type {DeckRoom | undefined} */
  room;
  /** What the tools do, by their letters. @type {Map<string, () => unknown>} */
  letters = new Map();
  timers = { tools: 0, preparing: 0 };

  /**
   * @param {import("./programme.js").Programme} programme @param {() => Promise<Position>} opening
   * @param {{title?: string, offline?: boolean}} options Only a lecture has a title.
   */
  constructor(programme, opening, { title, offline = false }) {
    this.programme = programme;
    this.offline = offline;
    this.behind = [...document.body.children].filter((each) => each instanceof HTMLElement && !each.inert);
    this.focused = document.activeElement;
    this.root = addElement(document.body, "div", { className: "deck", tabIndex: -1, role: "main" });
    this.root.toggleAttribute("data-dark", isDark());
    keepAboveDialogs(this.root);
    this.screen = addElement(this.root, "div", { className: "deck-screen" });
    this.canvas = addElement(this.screen, "div", { className: "deck-canvas" });
    this.views = [0, 1].map(
      () => new SlideView(this.canvas, offline ? null : (view, value) => this.edit({ view, value })),
    );
    this.corner = addElement(this.canvas, "div", { className: "deck-corner" });
    this.progress = addElement(this.canvas, "div", { className: "deck-progress" });
    this.message = addElement(this.canvas, "p", { className: "deck-message", role: "status" });
    this.tools = addElement(this.root, "div", { className: "deck-tools", role: "toolbar", ariaLabel: "Slides" });
    this.whatIf = offline ? undefined : new WhatIf(this);
    this.remarks = title === undefined ? undefined : new Remarks(this, title);
    this.addTools();
    this.takeOver();
    this.move(opening);
    if (offline) this.letters.set("e", () => this.note("“What if” needs the tardyviz app or a published site."));
    // A room needs the app's server.
    if (!offline && !sync().outline.site) this.room = new RoomControls(this);
    else this.letters.set("r", () => this.note("A room for the students' phones needs the tardyviz app."));
  }

  addTools() {
    /** @type {[string, string, (() => unknown) | undefined][]} */
    const buttons = [
      ["Back", "←", () => this.step(-1)],
      ["Next", "→", () => this.step(1)],
      ["Skip the steps", "S", () => this.skip(1)],
      ["What if", "E", this.whatIf && (() => this.whatIf?.toggle())],
      ["Remarks", "N", this.remarks && (() => this.remarks?.open())],
      ["Full screen", "F", () => this.toggleFullScreen()],
      ["Blank", "B", () => this.toggleBlank()],
      ["Leave", "Esc", () => this.room?.holdsSlide() || this.close()],
    ];
    for (const [text, key, action] of buttons) if (action) this.addTool(text, key, action);
    this.remarks?.addContents(this.tools);
  }

  /** @param {string} text @param {string} key If it is a letter, it does the same. @param {() => unknown} action */
  addTool(text, key, action) {
    const button = addButton(this.tools, "", action);
    addElement(button, "span", { textContent: text });
    if (key) addElement(button, "kbd", { textContent: key, ariaHidden: "true" });
    if (/^[A-Z]$/.test(key)) this.letters.set(key.toLowerCase(), () => button.hidden || action());
    return button;
  }

  takeOver() {
    const { signal } = this.closing;
    for (const element of this.behind) element.toggleAttribute("inert", true);
    document.documentElement.toggleAttribute("data-presenting", true);
    listenToKeys(this, window);
    // Streamlit has keys of its own, and so has a player on the page behind.
    this.root.onkeydown = (event) => event.stopPropagation();
    this.root.onpointermove = ({ buttons }) => buttons || this.showTools();
    this.root.onpointerdown = ({ pointerType }) => pointerType === "mouse" || this.showTools();
    this.tools.onpointerdown = () => this.showTools();
    const observer = new ResizeObserver(() => this.fit());
    observer.observe(this.screen);
    signal.addEventListener("abort", () => observer.disconnect());
    document.fonts.addEventListener("loadingdone", () => this.fit(), { signal });
    this.fit();
    this.root.focus();
    this.showTools();
  }

  showTools() {
    clearTimeout(this.timers.tools);
    this.root.toggleAttribute("data-pointing", true);
    this.timers.tools = window.setTimeout(() => this.root.removeAttribute("data-pointing"), TOOLS_MS);
  }

  hideTools() {
    this.root.removeAttribute("data-pointing");
    if (this.tools.contains(document.activeElement)) this.root.focus();
  }

  fit() {
    const { width, height } = this.screen.getBoundingClientRect();
    const scale = Math.min(width / SLIDE_WIDTH, height / SLIDE_HEIGHT);
    this.root.style.setProperty("--scale", String(scale));
    Object.assign(this.canvas.style, { width: `${width / scale}px`, height: `${height / scale}px` });
    // After the move that is under way, whose group may be between two sets of slides.
    this.moves = this.moves.then(() => this.draw()).catch(reportError);
  }

  /** @returns {OnShow | {markdown: string} | null} Null while there is no slide. */
  current() {
    const { at } = this;
    if (!at || at.group.failed) return null;
    const { address, longTexts } = at.group.link;
    if (address === undefined) return { markdown: at.group.origin.markdown ?? "" };
    return { address, longTexts, slide: slideAt(at).name, step: at.step, revealed: !askedAt(at) };
  }

  /** @param {() => void} listener Called whenever `current()` may have changed. */
  onChange(listener) {
    this.listeners.push(listener);
  }

  /** @param {1 | -1} direction */
  step(direction) {
    if (this.root.hasAttribute("data-blank")) return this.toggleBlank();
    if (this.room?.takesClick(direction)) return;
    return this.go(async (at) => {
      if (this.views[0].turnPage(direction)) return at;
      return (await this.programme.step(at, direction)) ?? this.stay(direction);
    });
  }

  /** @param {1 | -1} direction */
  skip(direction) {
    return this.go(async (at) => (await this.programme.beyond(at, direction)) ?? this.stay(direction));
  }

  /** @param {"first" | "last"} end */
  toStep(end) {
    return this.go((at) => this.programme.ready({ ...at, step: slideAt(at)[end], revealed: end === "last" }));
  }

  /** It lies over the slide, so it goes away by itself. @param {string} text */
  note(text) {
    this.message.textContent = text;
    window.setTimeout(() => this.message.textContent === text && this.message.replaceChildren(), NOTE_MS);
  }

  /** @param {number} direction */
  stay(direction) {
    this.message.textContent = direction > 0 ? "That was the last slide." : "This is the first slide.";
    return null;
  }

  /**
   * @param {object} change A view and its value, or another link.
   * @param {Position["group"]} [group] The one that it is for, if the deck may have left that meanwhile.
   */
  edit(change, group) {
    const serial = ++this.edits.made;
    // One that is refused is drawn all the same, which puts a dragged piece back.
    const held = this.room?.holdsSlide(change);
    this.move(async (at) => {
      try {
        if (held) return at;
        if (!group || group === at.group) return await this.programme.change(at, change);
        await group.change(change);
        return at;
      } finally {
        this.edits.seen = serial;
      }
    });
    return serial;
  }

  /** A move of the lecturer's, which a question to the room can refuse. @param {Parameters<Deck["move"]>[0]} find */
  go(find) {
    return this.move(this.room?.holdsSlide() ? (at) => at : find);
  }

  /** @param {(at: Position) => Position | null | Promise<Position | null>} find */
  move(find) {
    const moved = (this.moves = this.moves
      .then(async () => {
        this.message.textContent = "";
        this.root.ariaBusy = "true";
        try {
          this.at = (await find(/** @type {Position} */ (this.at))) ?? this.at;
        } catch (error) {
          this.message.textContent = error instanceof Error ? error.message : "That did not work.";
        }
        this.root.ariaBusy = "false";
        if (this.closing.signal.aborted) return;
        this.draw();
        for (const listener of this.listeners) listener();
      })
      .catch(reportError));
    return moved;
  }

  draw() {
    const { at, views } = this;
    if (!at || this.closing.signal.aborted) return;
    if (views[1].slide === slideAt(at)) views.reverse();
    const hadFocus = views.some(({ root }) => root.contains(document.activeElement));
    [views[0].root.inert, views[1].root.inert] = [false, true];
    views[0].show(at, this.edits.seen);
    if (hadFocus && !views[0].root.contains(document.activeElement)) this.root.focus();
    const { groups, growing } = this.programme;
    if (!growing && groups.includes(at.group))
      this.progress.style.width = `${(100 * (groups.indexOf(at.group) + 1)) / groups.length}%`;
    clearTimeout(this.timers.preparing);
    // A failure here is met again, and reported, at the click.
    this.timers.preparing = window.setTimeout(() => this.prepare(at).catch(() => {}), PREPARING_MS);
  }

  /** Draws the next step and the next slide unseen. @param {Position} at */
  async prepare(at) {
    const isOnShow = () => this.at === at && !this.closing.signal.aborted;
    const next = await this.programme.step(at, 1);
    if (!isOnShow()) return;
    const onThisSlide = next && slideAt(next) === slideAt(at);
    if (onThisSlide) this.views[0].prepare(next);
    const following = onThisSlide ? await this.programme.beyond(at, 1) : next;
    if (!isOnShow()) return;
    if (following) this.views[1].show(following, this.edits.seen);
    this.remarks?.showNext(following);
    await at.group.fetch(slideAt(at), at.step + 4);
  }

  toggleFullScreen() {
    const done = document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen?.();
    done?.catch(() => (this.message.textContent = "The browser refused. Click on this window, and press F again."));
  }

  toggleBlank() {
    this.root.toggleAttribute("data-blank");
  }

  escape() {
    if (this.root.hasAttribute("data-blank")) this.toggleBlank();
    else if (this.whatIf?.isOpen) this.whatIf.close();
    else if (!this.room?.takesEscape()) this.close();
  }

  async close() {
    // An edit that is on its way belongs to the place to which the lecturer returns.
    if (this.edits.seen < this.edits.made) await this.moves;
    if (document.fullscreenElement) this.toggleFullScreen();
    this.root.remove();
    for (const element of this.behind) element.removeAttribute("inert");
    document.documentElement.removeAttribute("data-presenting");
    this.closing.abort();
    if (this.focused instanceof HTMLElement) this.focused.focus();
  }
}
