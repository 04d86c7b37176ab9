// The two kinds of talk: from a stage on through the course, and a notebook's cells in order.
import { addCell, currentBook } from "./books.js";
import { Deck } from "./deck.js";
import { addButton, keeper, textsNamedIn } from "./elements.js";
import { Part } from "./part.js";
import { Programme, slideAt } from "./programme.js";
import { titleAt } from "./slide.js";

/**
 * @typedef {import("./programme.js").Position} Position
 * @typedef {{kind: string, text: string, title?: string, link?: string, long_texts?: Record<string, string>, saved?: PartData}} LectureCell
 * @typedef {{title: string, cells: LectureCell[], from?: string | null}} Lecture
 *   It begins `from` a cell, counted from 1, or from “cell.slide.step”, as the address has it.
 */

/** @param {string} address @param {Position} at @param {Record<string, string>} more */
function withStep(address, at, more = {}) {
  const [route, query] = address.split("?");
  const { parameter } = slideAt(at);
  const step = parameter ? { [parameter]: String(at.step + 1) } : {};
  return `${route}?${new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(query)), ...step, ...more })}`;
}

/**
 * The page waits behind the deck. Meanwhile the address follows the slides, so that a reload goes on from there.
 * @param {Deck} deck @param {(at: Position) => string | undefined} addressAt
 * @param {(at: Position) => Omit<Message, "serial"> | undefined} wayOut Leads the page to where the talk has ended.
 */
function lieOverThePage(deck, addressAt, wayOut) {
  const { history } = keeper();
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

/** @param {Position} at */
const slideLink = (at) => at.part.data?.address && withStep(at.part.data.address, at, { show: slideAt(at).name });

/** @param {Deck} deck */
function keepSlide({ at, message }) {
  const link = at && slideLink(at);
  if (!at || !link) return;
  const long_texts = textsNamedIn(link, at.part.link.longTexts);
  addCell(currentBook().id, { kind: "view", title: titleAt(at), text: "", link, long_texts });
  message.textContent = `Kept in “${currentBook().title}”.`;
}

/** @param {string} address */
export function stageTalk(address) {
  const first = new Part({ address, longTexts: keeper().texts });
  const deck = new Deck(new Programme([first], true), first, {});
  addButton(deck.tools, "Keep this slide", () => keepSlide(deck));
  /** Only a link that is opened carries work. It comes with the offer to take the old work back. @param {Position} at */
  const wayOut = (at) => {
    const edited = at.part.edited || deck.programme.renewed;
    const way = edited ? at.part.data?.address : at.part.data?.place;
    return way ? { kind: edited ? "open" : "go", address: withStep(way, at), texts: edited ? at.part.link.longTexts : {} } : undefined;
  };
  return lieOverThePage(deck, (at) => slideLink(at) && `${slideLink(at)}&present=true`, wayOut);
}

/** Each view has a scratch tab, so the lecturer's own work stays as it is. @param {Lecture} lecture */
export function lectureTalk({ title, cells, from }) {
  const [first, slide, step = 0] = (from ?? "1").split(".").map((number) => Math.max(parseInt(number) || 0, 0));
  const parts = cells.map(({ saved, ...cell }) => {
    if (cell.kind === "text") return new Part({ markdown: cell.text, title: cell.title, saved });
    return new Part({ address: cell.link, longTexts: cell.long_texts, selective: true, title: cell.title, remark: cell.text, saved });
  });
  if (!parts.length) parts.push(new Part({ markdown: "This notebook is empty." }));
  const offline = cells.some(({ saved }) => saved);
  const deck = new Deck(new Programme(parts, false), parts[first - 1] ?? parts[0], { title, offline });
  if (slide !== undefined) deck.move((at) => deck.programme.within(at.part, { ...at, slide, step }, undefined));
  if (offline) return deck;
  /** @param {Position} at */
  const addressAt = (at) => {
    const cell = [parts.indexOf(at.part) + 1, at.slide, at.step];
    return cell[0] ? `${keeper().history.page?.address}&present=true&cell=${cell.join(".")}` : undefined;
  };
  return lieOverThePage(deck, addressAt, () => undefined);
}
