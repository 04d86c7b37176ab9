// The tab's work and places, mirrored to the shelf, so that a new tab goes on from them.
// A tab writes only what it has changed itself. Tabs that are open do not follow one another.

/**
 * @typedef {import("./shelf.js").Shelf} Shelf
 * @typedef {{values: Record<string, string>, places: Record<string, object>, earlier: object[],
 *   offered: object, last: string}} TabDocument As state/storage.py writes it.
 */

/** @param {Shelf} shelf @returns {{document: TabDocument, texts: Record<string, string>}} */
export function workOnShelf(shelf) {
  const [values, places, texts] = ["work.", "place.", "text."].map((prefix) => Object.fromEntries(shelf.all(prefix)));
  const fresh = { later: [], route: "", notice: null, linked: [], last: shelf.get("last") ?? "" };
  return { document: { ...fresh, earlier: [], offered: {}, ...shelf.get("changes"), values, places }, texts };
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
  if (before.last !== after.last) shelf.set("last", after.last);
  const changed = changedIn(before.values, after.values);
  if (!changed.length && !differ(before.offered, after.offered)) return;
  for (const key of changed.flatMap((each) => subjects.find((names) => names.includes(each)) ?? each)) {
    shelf.set(`work.${key}`, after.values[key]);
  }
  shelf.set("changes", { earlier: after.earlier, offered: after.offered });

  // The long texts of Undo would crowd out the notes, so they stay with the tab.
  const needed = JSON.stringify([shelf.all("work."), after.offered]);
  for (const [name] of shelf.all("text.")) if (!needed.includes(name)) shelf.set(`text.${name}`, null);
  for (const [name, text] of Object.entries(texts)) if (needed.includes(name)) shelf.set(`text.${name}`, text);
}
