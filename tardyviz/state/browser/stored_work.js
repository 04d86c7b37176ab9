// The tab's work and places, mirrored to the shelf, so that a new tab goes on from them.
// A tab writes only what it has changed itself. Tabs that are open do not follow one another.
import { textsNamedIn } from "../../document/browser/elements.js";

/** As in state/work.py. These are kept here alone, and not in the tab's document. */
export const ANSWER = "//_answer.";

/**
 * @typedef {import("./local_store.js").Shelf} Shelf
 * @typedef {{values: Record<string, string>, places: Record<string, object>, earlier: object[],
 *   offered: object, brought: string[]}} TabDocument As state/storage.py writes it.
 */

/** @param {[string, any][]} entries @param {boolean} wanted Whether to give the answers, or all else. */
const answersAmong = (entries, wanted = true) => Object.fromEntries(entries.filter(([key]) => key.includes(ANSWER) === wanted));

/** @param {Shelf} shelf @returns {{document: TabDocument, texts: Record<string, string>}} */
export function workOnShelf(shelf) {
  const [places, texts] = ["place.", "text."].map((prefix) => Object.fromEntries(shelf.all(prefix)));
  const fresh = { earlier: [], later: [], offered: {}, brought: [], route: "", notice: null, linked: [] };
  return { document: { ...fresh, ...shelf.get("changes"), values: answersAmong(shelf.all("work."), false), places }, texts };
}

/** All that a new session must know. @param {Shelf} shelf @param {TabDocument} document @param {Record<string, string>} texts */
export function withAnswers(shelf, document, texts) {
  const answers = answersAmong(shelf.all("work."));
  const long = textsNamedIn(JSON.stringify(answers), Object.fromEntries(shelf.all("text.")));
  return { document: { ...document, values: { ...document.values, ...answers } }, texts: { ...long, ...texts } };
}

/** Those that a full storage has not taken, which the tab then keeps. @param {Shelf} shelf */
export function unshelvedAnswers(shelf) {
  const keys = [...shelf.unkept.keys()].filter((key) => key.startsWith("work."));
  return answersAmong(keys.map((key) => [key.slice("work.".length), shelf.get(key)]));
}

/** For a tab that may be closing: the server hears of a player's steps late. @param {Shelf} shelf @param {any[]} outbox */
export function shelveSteps(shelf, outbox) {
  for (const { kind, route, name, mark } of outbox) if (kind === "step") shelf.update(`place.${route}`, { [name]: mark });
}

/**
 * @param {Shelf} shelf @param {TabDocument} before @param {TabDocument} after
 * @param {Record<string, string>} texts @param {string[][]} subjects Keys that only make sense together.
 */
export function shelveWork(shelf, before, after, texts, subjects) {
  /** @type {(first: unknown, second: unknown) => boolean} */
  const differ = (first, second) => JSON.stringify(first) !== JSON.stringify(second);
  /** @type {(first: Record<string, unknown>, second: Record<string, unknown>) => string[]} */
  const changedIn = (first, second) => Object.keys({ ...first, ...second }).filter((key) => differ(first[key], second[key]));

  for (const route of changedIn(before.places, after.places)) {
    // What stays out of links, such as a teacher's secret, stays in its tab too.
    const marks = Object.entries(after.places[route] ?? {}).filter(([name]) => !name.startsWith("_"));
    shelf.set(`place.${route}`, Object.fromEntries(marks));
  }
  const changed = changedIn(before.values, after.values);
  if (!changed.length && !differ([before.offered, before.earlier], [after.offered, after.earlier])) return;
  for (const key of changed.flatMap((each) => subjects.find((names) => names.includes(each)) ?? each)) {
    shelf.set(`work.${key}`, after.values[key]);
  }
  shelf.set("changes", { earlier: after.earlier, offered: after.offered, brought: after.brought });

  // The long texts of Undo would crowd out the notes, so they stay with the tab.
  const shelved = shelf.all("text.");
  if (!shelved.length && !Object.keys(texts).length) return;
  const needed = [...shelf.all("work.").map(([, text]) => text), ...Object.values(after.offered)];
  for (const [name] of shelved) if (!needed.includes(name)) shelf.set(`text.${name}`, null);
  for (const [name, text] of Object.entries(texts)) if (needed.includes(name)) shelf.set(`text.${name}`, text);
}
