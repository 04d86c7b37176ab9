// The lecturer's second window: the remark on the view on show, what comes next, and a clock.
import { listenToKeys } from "./deck_keys.js";
import { addElement, setButtons, setHtml } from "../../document/browser/elements.js";
import { askedAt, slideAt } from "./programme.js";
import { titleAt } from "./slide.js";

const REMARKS_STYLE = `
  :root { color-scheme: light dark; font: 20px/1.4 system-ui, sans-serif; }
  body { max-width: 44rem; margin: 1rem auto; padding: 0 1rem; }
  header { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; font-size: 0.8rem; }
  header output { margin-left: auto; font-variant-numeric: tabular-nums; }
  h1 { font-size: 1.3rem; }
  button, select { max-width: 16rem; margin-right: 0.3rem; padding: 0.3rem 0.6rem; font: inherit; }
  footer { padding-top: 0.5rem; border-top: 1px solid gray; }
  .answer { font-weight: 600; }`;

/** A text's first line stands for it. @param {import("./slide_group.js").SlideGroup} group */
function nameOf({ origin }) {
  const [line] = (origin.markdown ?? "").trim().split("\n");
  return origin.title || line.replace(/^#+ *|^!\[|\]\(data:.*/g, "").slice(0, 60) || "A view";
}

/** @param {import("./slide_group.js").SlideGroup[]} groups @param {import("./slide_group.js").SlideGroup} group */
function planOf(groups, group) {
  const { minutes } = group.origin;
  const start = groups.slice(0, groups.indexOf(group)).reduce((sum, { origin }) => sum + (origin.minutes ?? 0), 0);
  return minutes ? ` · minutes ${start} to ${start + minutes}` : "";
}

export class Remarks {
  /** @type {{window: Window, heading: HTMLElement, remark: HTMLElement, answer: HTMLElement, next: HTMLElement} | undefined} */
  shown;
  /** @type {HTMLSelectElement[]} */
  contents = [];
  next = "";
  began = Date.now();

  /** @param {import("./deck.js").Deck} deck @param {string} title */
  constructor(deck, title) {
    this.deck = deck;
    this.title = title;
    deck.onChange(() => this.show());
    const { signal } = deck.closing;
    signal.addEventListener("abort", () => this.shown?.window.close());
    window.addEventListener("pagehide", () => this.shown?.window.close(), { signal });
  }

  /** A list from which to go to any cell. @param {HTMLElement} parent */
  addContents(parent) {
    const { deck } = this;
    const list = addElement(parent, "select", { ariaLabel: "Go to" });
    for (const [index, group] of deck.programme.groups.entries())
      list.add(new Option(`${index + 1}. ${nameOf(group)}`));
    list.onchange = () => {
      const group = deck.programme.groups[list.selectedIndex];
      deck.go(() => deck.programme.opening(group));
      deck.hideTools();
      list.blur();
    };
    this.contents.push(list);
  }

  open() {
    if (this.shown && !this.shown.window.closed) return this.shown.window.focus();
    const { deck } = this;
    const opened = window.open("", "", "popup,width=760,height=620");
    if (!opened)
      return void (deck.message.textContent = "The browser has blocked the second window. Allow pop-ups here.");
    const { head, body } = opened.document;
    opened.document.title = `Remarks: ${this.title}`;
    addElement(head, "style", { textContent: REMARKS_STYLE });
    const header = addElement(body, "header");
    setButtons(addElement(header, "div"), [
      { text: "Back", action: () => deck.step(-1) },
      { text: "Next", action: () => deck.step(1) },
      { text: "Skip the steps", action: () => deck.skip(1) },
    ]);
    this.addContents(header);
    const clock = addElement(header, "output");
    const tick = () => (clock.textContent = `${Math.floor((Date.now() - this.began) / 60_000)} min`);
    tick();
    opened.setInterval(tick, 5000);
    const [heading, remark, answer, next] = /** @type {const} */ (["h1", "main", "p", "footer"]).map((tag) =>
      addElement(body, tag),
    );
    answer.className = "answer";
    this.shown = { window: opened, heading, remark, answer, next };
    listenToKeys(deck, opened);
    this.show();
  }

  async show() {
    const { at, programme } = this.deck;
    if (!at) return;
    for (const list of this.contents) list.selectedIndex = programme.groups.indexOf(at.group);
    if (!this.shown || this.shown.window.closed) return;
    const { heading, remark, answer, next } = this.shown;
    const { count, noun } = slideAt(at);
    heading.textContent =
      (titleAt(at) || nameOf(at.group)) +
      (count > 1 ? `: ${noun.toLowerCase()} ${at.step + 1} of ${count}` : "") +
      planOf(programme.groups, at.group);
    const asked = askedAt(at);
    answer.textContent = asked ? `The next click gives the answer${asked.answer ? `: ${asked.answer}` : "."}` : "";
    next.textContent = this.next;
    const html = await at.group.remark().catch(() => "<p>The server did not send this remark.</p>");
    if (this.deck.at?.group === at.group) setHtml(remark, html);
  }

  /** @param {import("./programme.js").Position | null} following */
  showNext(following) {
    this.next = following ? `Next slide: ${titleAt(following) || nameOf(following.group)}` : "This is the last slide.";
    if (this.shown) this.shown.next.textContent = this.next;
  }
}
