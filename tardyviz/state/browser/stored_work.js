// The tab's work and places, mirrored to the local store, so that a new tab goes on from them.
// A tab writes only what it has changed itself. Tabs that are open do not follow one another.
import { textsNamedIn } from "../../document/browser/elements.js";

/** As in state/work.py. These are kept here alone, and not in the tab's document. */
export const ANSWER = "//_answer.";

/**
 * @typedef {import("./local_store.js").LocalStore} LocalStore
 * @typedef {{values: Record<string, string>, places: Record<string, object>, earlier: object[],
 *   offered: object, brought: string[], notice: unknown}} TabDocument As state/storage.py writes it.
 */

/** @param {[string, any][]} entries @param {boolean} wanted Whether to give the answers, or all else. */
const answersAmong = (entries, wanted = true) =>
  Object.fromEntries(entries.filter(([key]) => key.includes(ANSWER) === wanted));

/** @param {LocalStore} localStore @returns {{document: TabDocument, texts: Record<string, string>}} */
export function storedWork(localStore) {
  const [places, texts] = ["place.", "text."].map((prefix) => Object.fromEntries(localStore.all(prefix)));
  const fresh = { earlier: [], later: [], offered: {}, brought: [], route: "", notice: null, linked: [] };
  return {
    document: { ...fresh, ...localStore.get("changes"), values: answersAmong(localStore.all("work."), false), places },
    texts,
  };
}

/** All that a new session must know. @param {LocalStore} localStore @param {TabDocument} document @param {Record<string, string>} texts */
export function withAnswers(localStore, document, texts) {
  const answers = answersAmong(localStore.all("work."));
  const long = textsNamedIn(JSON.stringify(answers), Object.fromEntries(localStore.all("text.")));
  return { document: { ...document, values: { ...document.values, ...answers } }, texts: { ...long, ...texts } };
}

/** Those that a full storage has not taken, which the tab then keeps. @param {LocalStore} localStore */
export function unstoredAnswers(localStore) {
  const keys = [...localStore.unkept.keys()].filter((key) => key.startsWith("work."));
  return answersAmong(keys.map((key) => [key.slice("work.".length), localStore.get(key)]));
}

/** For a tab that may be closing: the server hears of a player's steps late. @param {LocalStore} localStore @param {any[]} outbox */
export function storeSteps(localStore, outbox) {
  for (const { kind, route, name, mark } of outbox)
    if (kind === "step") localStore.update(`place.${route}`, { [name]: mark });
}

/**
 * @param {LocalStore} localStore @param {TabDocument} before @param {TabDocument} after
 * @param {Record<string, string>} texts @param {string[][]} subjects Keys that only make sense together.
 */
export function storeWork(localStore, before, after, texts, subjects) {
  /** @type {(first: unknown, second: unknown) => boolean} */
  const differ = (first, second) => JSON.stringify(first) !== JSON.stringify(second);
  /** @type {(first: Record<string, unknown>, second: Record<string, unknown>) => string[]} */
  const changedIn = (first, second) =>
    Object.keys({ ...first, ...second }).filter((key) => differ(first[key], second[key]));

  for (const route of changedIn(before.places, after.places)) {
    // What stays out of links, such as a teacher's secret, stays in its tab too.
    const marks = Object.entries(after.places[route] ?? {}).filter(([name]) => !name.startsWith("_"));
    localStore.set(`place.${route}`, Object.fromEntries(marks));
  }
  const changed = changedIn(before.values, after.values);
  if (!changed.length && !differ([before.offered, before.earlier], [after.offered, after.earlier])) return;
  for (const key of changed.flatMap((each) => subjects.find((names) => names.includes(each)) ?? each)) {
    localStore.set(`work.${key}`, after.values[key]);
  }
  localStore.set("changes", { earlier: after.earlier, offered: after.offered, brought: after.brought });

  // The long texts of Undo would crowd out the notes, so they stay with the tab.
  const shelved = localStore.all("text.");
  if (!shelved.length && !Object.keys(texts).length) return;
  const needed = [...localStore.all("work.").map(([, text]) => text), ...Object.values(after.offered)];
  for (const [name] of shelved) if (!needed.includes(name)) localStore.set(`text.${name}`, null);
  for (const [name, text] of Object.entries(texts)) if (needed.includes(name)) localStore.set(`text.${name}`, text);
}
