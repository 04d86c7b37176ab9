// The local store as a file, and back: notebook format 1, which notebook/file.py reads.
import {
  addBook,
  addCell,
  allBooks,
  contentOf,
  endOf,
  filedBook,
  liveBooks,
  liveCells,
  newId,
  PROGRESS,
  localStore,
  withIds,
} from "./books.js";
import { sync, saveFile, textsNamedIn } from "../../document/browser/elements.js";

/** The lab's formulas are work named “part” in free play, and “challenge.part” elsewhere. */
const LAB = "lab";
const OPTIONAL = ["minutes", "picture", "description"];

/**
 * @typedef {import("./books.js").FiledBook} FiledBook
 * @typedef {import("./books.js").Named} Named
 */

/** Adler-32, which tells any one changed character. @param {string} text */
function checkOf(text) {
  let [low, high] = [1, 0];
  for (const byte of new TextEncoder().encode(text)) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** @type {<Linked extends {link?: string}>(item: Linked) => Linked} */
const withCheck = (item) => (item.link ? { ...item, check: checkOf(item.link) } : item);

/** @param {FiledBook[]} books */
export function fileOf(books) {
  return {
    tardyviz: "notebook",
    format: 1,
    notebooks: books.map((book) => ({ ...book, cells: book.cells.map(withCheck) })),
  };
}

/** The jobs, sets and gadgets in hand, so that the file has them even without a name. @returns {Named[]} */
export function unnamedWork() {
  const day = new Date().toLocaleDateString("en-GB", { dateStyle: "medium" });
  const { subjects, lessons } = sync().outline;
  const things = Object.entries(subjects).map(([kind, { names, link }]) => {
    const own = names.flatMap((name) =>
      name[0] !== "_" && localStore().get(`work.${name}`) ? [[name, localStore().get(`work.${name}`)]] : [],
    );
    return { name: `My ${kind} of ${day}`, kind, link, own };
  });
  const formulas = localStore().all(`work.${LAB}//`).sort();
  for (const [slug, title] of Object.entries(lessons[LAB].titles)) {
    const prefix = slug === lessons[LAB].stages[0] ? "" : `${slug}.`;
    const own = formulas.flatMap(([key, text]) =>
      key.replace(/[^.]*$/, "") === prefix ? [[key.slice(prefix.length), text]] : [],
    );
    things.push({
      name: `My gadget of ${day}${prefix && ` (${title})`}`,
      kind: "gadget",
      link: lessons[LAB].link,
      own,
    });
  }
  return things.flatMap(({ name, kind, link: start, own }) => {
    const query = `&${new URLSearchParams(own)}`.replaceAll("%7E", "~");
    if (
      !own.length ||
      withIds("named.").some((item) => item.kind === kind && item.link.endsWith(`?${start.split("?")[1]}${query}`))
    )
      return [];
    return {
      name,
      kind,
      link: start + query,
      long_texts: textsNamedIn(query, Object.fromEntries(localStore().all("text."))),
    };
  });
}

/** What was dragged, chosen and designed in lessons, without the private values. */
function workInLessons() {
  const made = localStore()
    .all("work.")
    .filter(([key]) => key.includes("/") && !key.includes("/_"));
  return Object.fromEntries(made.map(([key, text]) => [key, localStore().get(`text.${text}`) ?? text]));
}

export function saveEverything() {
  const progress = PROGRESS.flatMap((prefix) =>
    localStore()
      .all(prefix)
      .map(([name, record]) => [prefix + name, record]),
  );
  const file = {
    ...fileOf(liveBooks().map((book) => ({ id: book.id, ...filedBook(book) }))),
    named: [
      ...localStore()
        .all("named.")
        .map(([, item]) => item),
      ...unnamedWork(),
    ].map(withCheck),
    progress: Object.fromEntries(progress),
    work: workInLessons(),
  };
  saveFile(`tardyviz notes ${new Date().toLocaleDateString("sv")}`, "json", JSON.stringify(file, null, 1));
  // A site's exercises get files of their own, since no file that is opened may bring code.
  for (const [name, { code, before }] of localStore().all("code.")) saveFile(name, "py", code ?? before);
  localStore().set("saved", Date.now());
}

/** Those of the cells that the notebook does not have. @param {string} book @param {FiledBook["cells"]} cells */
function lacking(book, cells) {
  /** @type {Map<string, number>} */
  const there = new Map();
  for (const text of liveCells(book).map((cell) => JSON.stringify(contentOf(cell))))
    there.set(text, (there.get(text) ?? 0) + 1);
  return cells.map(contentOf).filter((cell) => {
    const twins = there.get(JSON.stringify(cell)) ?? 0;
    there.set(JSON.stringify(cell), twins - 1);
    return twins <= 0;
  });
}

/** The reader's notebook that this one joins: the one that it was saved from or has made before, or else a new one. @param {FiledBook} filed */
function homeOf({ id, title, cells }) {
  // The origin is stored, so an optional field that a file does not use must not change it.
  const used = JSON.stringify([title, cells], (name, value) => (OPTIONAL.includes(name) ? value || undefined : value));
  const origin = id || `file-${checkOf(used)}`;
  const books = liveBooks();
  const home =
    books.find((book) => book.id === origin || book.id.startsWith(`${origin.slice(0, 22)}_`)) ??
    books.find((book) => !id && book.title === title && !lacking(book.id, cells).length);
  // A deleted notebook keeps its id.
  return (
    home?.id ??
    addBook(title, allBooks().some((book) => book.id === origin) ? `${origin.slice(0, 22)}_${newId()}` : origin)
  );
}

/**
 * Adds what is not there yet, and changes nothing that is. Gives the local store's keys of what it added.
 * @param {{notebooks: FiledBook[], named?: Named[], progress?: Record<string, unknown>, work?: Record<string, string>}} file
 */
export function addFile({ notebooks, named = [], progress = {}, work = {} }) {
  /** @type {string[]} */
  const added = [];
  const books = notebooks.map((filed) => {
    const book = homeOf(filed);
    let order = endOf(book);
    for (const cell of lacking(book, filed.cells)) added.push(`cell.${addCell(book, cell, order++)}`);
    return book;
  });
  if (books.length) localStore().set("current", books[0]);
  const known = new Set(withIds("named.").map(({ name, link }) => `${link} ${name}`));
  const fresh = named.filter(({ name, link }) => !known.has(`${link} ${name}`));
  for (const [key, record] of Object.entries({
    ...Object.fromEntries(fresh.map((item) => [`named.${newId()}`, item])),
    ...progress,
  })) {
    if (localStore().get(key) !== null) continue;
    localStore().set(key, record);
    added.push(key);
  }
  const texts = Object.fromEntries(Object.entries(work).filter(([key]) => localStore().get(`work.${key}`) === null));
  if (Object.keys(texts).length) sync().post({ kind: "add", texts });
  return [...added, ...Object.keys(texts).map((key) => `work.${key}`)];
}
