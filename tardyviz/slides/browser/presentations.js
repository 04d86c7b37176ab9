// The two kinds of talk: from a stage on through the course, and a notebook's cells in order.
import { addCell, currentBook, shelf } from "../../notebook/browser/books.js";
import { Deck } from "./deck.js";
import { keeper, textsNamedIn } from "../../document/browser/elements.js";
import { Part } from "./slide_group.js";
import { Programme, slideLink, withStep } from "./programme.js";
import { titleAt } from "./slide.js";
import { whyUnsaved } from "../../notebook/browser/storage_alarm.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";
import { TalkChanges } from "./lecture_changes.js";

/**
 * @typedef {import("./programme.js").Position} Position
 * @typedef {{kind: string, text: string, title?: string, link?: string, long_texts?: Record<string, string>, saved?: PartData}} LectureCell
 * @typedef {{title: string, cells: LectureCell[], from?: string | null}} Lecture
 *   It begins `from` a cell, counted from 1, or from “cell.slide.step”, as the address has it.
 *   Without that, it goes on where it was left in this tab.
 */

/** An answer that is on show is so again after a reload, but not after leaving. @param {Deck} deck */
function keepTheAnswer(deck) {
  const revealed = keptInTab("revealed");
  deck.move((at) => ({ ...at, revealed: slideLink(at) === revealed }));
  deck.onChange(() => keepInTab("revealed", (deck.at?.revealed && slideLink(deck.at)) || null));
  deck.closing.signal.addEventListener("abort", () => keepInTab("revealed", null));
}

/**
 * The page waits behind the deck. Meanwhile the address follows the slides, so that a reload goes on from there.
 * @param {Deck} deck @param {(at: Position) => string | undefined} addressAt
 * @param {(at: Position) => Omit<Message, "serial"> | undefined} wayOut Leads the page to where the talk has ended.
 */
function lieOverThePage(deck, addressAt, wayOut) {
  const { history } = keeper();
  keepTheAnswer(deck);
  history.presenting = () => {
    history.presenting = null;
    deck.close();
  };
  deck.onChange(() => {
    const address = deck.at && addressAt(deck.at);
    if (address) history.present(address);
  });
  deck.closing.signal.addEventListener("abort", () => {
    if (history.presenting) history.resume((deck.at && wayOut(deck.at)) ?? { kind: "wait" });
  });
  return deck;
}

/** With all its steps. @param {Deck} deck */
function keepSlide(deck) {
  const { at } = deck;
  const link = at && slideLink(at, null);
  if (!at || !link) return;
  const long_texts = textsNamedIn(link, at.part.link.longTexts);
  const id = addCell(currentBook().id, { kind: "view", title: titleAt(at), text: "", link, long_texts });
  deck.note(shelf().unkept.has(`cell.${id}`) ? `Not saved: ${whyUnsaved()}.` : `Kept in “${currentBook().title}”.`);
}

/** @param {string} address */
export function stageTalk(address) {
  const first = new Part({ address, longTexts: keeper().texts });
  const programme = new Programme([first], true);
  const deck = new Deck(programme, () => programme.opening(first), {});
  deck.addTool("Keep this slide", "", () => keepSlide(deck));
  /** Only a link that is opened carries work. It comes with the offer to take the old work back. @param {Position} at */
  const wayOut = (at) => {
    const edited = at.part.edited || programme.renewed;
    const way = edited ? at.part.data?.address : at.part.data?.place;
    return way ? { kind: edited ? "open" : "go", address: withStep(way, at), texts: edited ? at.part.link.longTexts : {} } : undefined;
  };
  return lieOverThePage(deck, (at) => slideLink(at) && `${slideLink(at)}&present=true`, wayOut);
}

/** Each view has a scratch tab, so the lecturer's own work stays as it is. @param {Lecture} lecture */
export function lectureTalk({ title, cells, from }) {
  const offline = cells.some(({ saved }) => saved);
  const changes = offline ? undefined : new TalkChanges(title);
  const left = offline || from ? null : keptInTab(`left.${title}`);
  const [first, slide, step = 0] = String(from ?? left ?? "1").split(".").map((number) => Math.max(parseInt(number) || 0, 0));
  const parts = cells.map(({ saved, ...cell }) => {
    if (cell.kind === "text") return new Part({ markdown: cell.text, title: cell.title, saved });
    return new Part({ address: cell.link, longTexts: cell.long_texts, selective: true, title: cell.title, remark: cell.text, saved, changes });
  });
  if (!parts.length) parts.push(new Part({ markdown: "This notebook is empty." }));
  const programme = new Programme(parts, false);
  const opening = async () => {
    const at = await programme.opening(parts[first - 1] ?? parts[0]);
    return slide === undefined ? at : programme.within(at.part, { ...at, slide, step }, undefined);
  };
  const deck = new Deck(programme, opening, { title, offline });
  if (!changes) return deck;
  /** @param {Position} at */
  const addressAt = (at) => cellAt(parts, at) && `${keeper().history.page?.address}&present=true&cell=${cellAt(parts, at)}`;
  lieOverThePage(deck, addressAt, () => undefined);
  keepTheLecture(deck, title, changes);
  if (left) deck.moves.then(() => deck.note("This is where you left. “Go to” leads to the beginning."));
  return deck;
}

/** Nothing for a detour. @param {Part[]} parts @param {Position} at */
const cellAt = (parts, { part, slide, step }) => (parts.includes(part) ? [parts.indexOf(part) + 1, slide, step].join(".") : undefined);

/** Its place and its changes, until it is left on its last slide. @param {Deck} deck @param {string} title @param {TalkChanges} changes */
function keepTheLecture(deck, title, changes) {
  const { programme } = deck;
  const dropping = deck.addTool("Drop the changes", "", () =>
    deck.go((at) => {
      changes.keep([]);
      return programme.afresh(at);
    }),
  );
  deck.onChange(() => {
    const cell = deck.at && cellAt(programme.parts, deck.at);
    if (cell) keepInTab(`left.${title}`, cell === "1.0.0" ? null : cell);
    dropping.hidden = !changes.log.length;
  });
  deck.closing.signal.addEventListener("abort", () => {
    const { at } = deck;
    if (!at || at.part !== programme.parts.at(-1) || at.slide < at.part.slides.length - 1) return;
    keepInTab(`left.${title}`, null);
    changes.keep([]);
  });
}
