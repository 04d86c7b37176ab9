// The two kinds of presentation: from a stage on through the course, and a notebook's cells in order.
import { addCell, currentBook, localStore, markdownOf } from "../../notebook/browser/books.js";
import { Deck } from "./deck.js";
import { sync, textsNamedIn } from "../../document/browser/elements.js";
import { SlideGroup } from "./slide_group.js";
import { Programme, slideLink, withStep } from "./programme.js";
import { titleAt } from "./slide.js";
import { whyUnsaved } from "../../notebook/browser/storage_alarm.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";
import { LectureChanges } from "./lecture_changes.js";

/**
 * @typedef {import("./programme.js").Position} Position
 * @typedef {{kind: string, text: string, title?: string, link?: string, long_texts?: Record<string, string>, minutes?: number, saved?: SlideGroupData}} LectureCell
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
 * @param {(at: Position) => Omit<Message, "serial"> | undefined} wayOut Leads the page to where the presentation has ended.
 */
function lieOverThePage(deck, addressAt, wayOut) {
  const { history } = sync();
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
  const long_texts = textsNamedIn(link, at.group.link.longTexts);
  const id = addCell(currentBook().id, { kind: "view", title: titleAt(at), text: "", link, long_texts });
  deck.note(
    localStore().unkept.has(`cell.${id}`) ? `Not saved: ${whyUnsaved()}.` : `Kept in “${currentBook().title}”.`,
  );
}

/** @param {string} address */
export function startAtStage(address) {
  const first = new SlideGroup({ address, longTexts: sync().texts });
  const programme = new Programme([first], true);
  const deck = new Deck(programme, () => programme.opening(first), {});
  deck.addTool("Keep this slide", "", () => keepSlide(deck));
  /** Only a link that is opened carries work. It comes with the offer to take the old work back. @param {Position} at */
  const wayOut = (at) => {
    const edited = at.group.edited || programme.renewed;
    const way = edited ? at.group.data?.address : at.group.data?.place;
    return way
      ? { kind: edited ? "open" : "go", address: withStep(way, at), texts: edited ? at.group.link.longTexts : {} }
      : undefined;
  };
  return lieOverThePage(deck, (at) => slideLink(at) && `${slideLink(at)}&present=true`, wayOut);
}

/** Each view has a scratch tab, so the lecturer's own work stays as it is. @param {Lecture} lecture */
export function startLecture({ title, cells, from }) {
  const offline = cells.some(({ saved }) => saved);
  const changes = offline ? undefined : new LectureChanges(title);
  const left = offline || from ? null : keptInTab(`left.${title}`);
  const [first, slide, step = 0] = String(from ?? left ?? "1")
    .split(".")
    .map((number) => Math.max(parseInt(number) || 0, 0));
  const groups = cells.map(({ saved, ...cell }) => {
    if (cell.kind === "text")
      return new SlideGroup({ markdown: markdownOf(cell), title: cell.title, minutes: cell.minutes, saved });
    return new SlideGroup({
      address: cell.link,
      longTexts: cell.long_texts,
      selective: true,
      title: cell.title,
      remark: cell.text,
      minutes: cell.minutes,
      saved,
      changes,
    });
  });
  if (!groups.length) groups.push(new SlideGroup({ markdown: "This notebook is empty." }));
  const programme = new Programme(groups, false);
  const opening = async () => {
    const at = await programme.opening(groups[first - 1] ?? groups[0]);
    return slide === undefined ? at : programme.within(at.group, { ...at, slide, step }, undefined);
  };
  const deck = new Deck(programme, opening, { title, offline });
  if (!changes) return deck;
  /** @param {Position} at */
  const addressAt = (at) =>
    cellAt(groups, at) && `${sync().history.page?.address}&present=true&cell=${cellAt(groups, at)}`;
  lieOverThePage(deck, addressAt, () => undefined);
  keepTheLecture(deck, title, changes);
  if (left) deck.moves.then(() => deck.note("This is where you left. “Go to” leads to the beginning."));
  return deck;
}

/** Nothing for a detour. @param {SlideGroup[]} groups @param {Position} at */
const cellAt = (groups, { group, slide, step }) =>
  groups.includes(group) ? [groups.indexOf(group) + 1, slide, step].join(".") : undefined;

/** Its place and its changes, until it is left on its last slide. @param {Deck} deck @param {string} title @param {LectureChanges} changes */
function keepTheLecture(deck, title, changes) {
  const { programme } = deck;
  // The tools appear under the pointer, so a click meant for the slide must be able to be undone.
  /** @type {typeof changes.log} */
  let dropped = [];
  /** @param {typeof changes.log} log */
  const replaceChanges = (log) =>
    deck.go((at) => {
      dropped = changes.log;
      changes.keep(log);
      return programme.afresh(at);
    });
  const dropping = deck.addTool("Drop the changes", "", () => replaceChanges([]));
  const restoring = deck.addTool("Restore the changes", "", () => replaceChanges(dropped));
  deck.onChange(() => {
    const cell = deck.at && cellAt(programme.groups, deck.at);
    if (cell) keepInTab(`left.${title}`, cell === "1.0.0" ? null : cell);
    dropping.hidden = !changes.log.length;
    restoring.hidden = !dropping.hidden || !dropped.length;
  });
  deck.closing.signal.addEventListener("abort", () => {
    const { at } = deck;
    if (!at || at.group !== programme.groups.at(-1) || at.slide < at.group.slides.length - 1) return;
    keepInTab(`left.${title}`, null);
    changes.keep([]);
  });
}
