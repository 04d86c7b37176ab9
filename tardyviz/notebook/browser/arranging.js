// Moves, copies and deletes cells, and takes that back.
import { addCell, allCells, contentOf, currentBook, liveCells, localStore } from "./books.js";

/**
 * @typedef {import("./books.js").Cell} Cell
 * @typedef {{words: string, book: string, records: [key: string, before: any, after: any][]}} Change
 */

const MOST_CHANGES = 50;
/** They last until the page is reloaded. @type {{undo: Change[], redo: Change[]}} */
export const changes = { undo: [], redo: [] };

const records = () =>
  new Map(
    ["book.", "cell."].flatMap((prefix) =>
      localStore()
        .all(prefix)
        .map(([id, record]) => [prefix + id, record]),
    ),
  );

/** Makes all that `action` does one step for Undo. @param {() => string} action Gives words for what it has done. */
export function undoably(action) {
  const [before, book, words] = [records(), currentBook().id, action()];
  const changed = [...records()].filter(([key, record]) => record !== before.get(key));
  if (!changed.length) return "";
  changes.undo.push({ words, book, records: changed.map(([key, after]) => [key, before.get(key), after]) });
  Object.assign(changes, { undo: changes.undo.slice(-MOST_CHANGES), redo: [] });
  return words;
}

/** Only the fields that differ are written, so what was typed since then stays. @param {string} key @param {any} from @param {any} to */
function turn(key, from, to) {
  const now = localStore().get(key);
  if (!from) return localStore().set(key, now ? { ...now, deleted: false } : to);
  if (!to)
    return localStore().set(
      key,
      now && JSON.stringify(now) !== JSON.stringify(from) ? { ...now, deleted: true } : null,
    );
  const names = Object.keys({ ...from, ...to }).filter(
    (name) => JSON.stringify(from[name]) !== JSON.stringify(to[name]),
  );
  return localStore().amend(key, Object.fromEntries(names.map((name) => [name, to[name]])));
}

/** Turns to the notebook in which the change was made. @param {"undo" | "redo"} way */
export function revisit(way) {
  const change = changes[way].pop();
  if (!change) return `There is nothing to ${way}.`;
  const back = way === "undo";
  for (const [key, before, after] of change.records) turn(key, back ? after : before, back ? before : after);
  changes[back ? "redo" : "undo"].push(change);
  localStore().set("current", change.book);
  return `${back ? "Taken back" : "Done again"}: ${change.words}`;
}

/** @param {string[]} ids @param {string} book @param {number} index That of the first of them afterwards, from 0. */
export function placeCells(ids, book, index = Infinity) {
  // The deleted cells are numbered too, so that each comes back between its neighbours.
  const [cells, moving] = [new Map(allCells().map((cell) => [cell.id, cell])), new Set(ids)];
  const others = [...cells.values()].filter((cell) => cell.book === book && !moving.has(cell.id));
  const next = others.filter(({ deleted }) => !deleted)[Math.max(index, 0)];
  const order = others.map(({ id }) => id).toSpliced(next ? others.indexOf(next) : others.length, 0, ...ids);
  order.forEach((id, at) => {
    if (moving.has(id) || cells.get(id)?.order !== at + 1) localStore().amend(`cell.${id}`, { book, order: at + 1 });
  });
}

/** Each run of these cells passes its neighbour. @param {Cell[]} cells @param {number} direction */
export function shiftCells(cells, direction) {
  const moving = new Set(cells.map(({ id }) => id));
  for (const book of new Set(cells.map((cell) => cell.book))) {
    const ids = liveCells(book).map(({ id }) => id);
    let first = 0;
    ids.forEach((id, at) => {
      if (!moving.has(id)) first = at + 1;
      else if (!moving.has(ids[at + 1]) && ids[direction < 0 ? first - 1 : at + 1])
        placeCells(ids.slice(first, at + 1), book, first + direction);
    });
  }
}

/** Gives the copies' ids. @param {Cell[]} cells @param {string} book */
export function copyCells(cells, book, index = Infinity) {
  const ids = cells.map((cell) => addCell(book, contentOf(cell), 0));
  placeCells(ids, book, index);
  return ids;
}
