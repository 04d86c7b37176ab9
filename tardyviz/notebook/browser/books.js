// The notebooks in the local store.
import { sync, textsNamedIn } from "../../document/browser/elements.js";
import { ANSWER } from "../../state/browser/stored_work.js";

export const FIRST_BOOK = "notes";
export const PROGRESS = ["read.", "solved.", "practice."];

/**
 * @typedef {object} Content A cell as a file has it.
 * @property {"text" | "view"} kind
 * @property {string} text
 * @property {string} [title]
 * @property {string} [link]
 * @property {Record<string, string>} [long_texts]
 * @property {number} [minutes]
 * @property {string} [picture] A text's, as a data URL.
 * @property {string} [description] The picture's.
 *
 * @typedef {Content & {id: string, book: string, order: number, deleted?: boolean}} Cell
 * @typedef {{id: string, title: string, made: number, deleted?: boolean}} Book
 * @typedef {{id?: string, title: string, cells: Content[]}} FiledBook
 * @typedef {{name: string, kind: string, link: string, long_texts: Record<string, string>}} Named
 */

export const localStore = () => sync().localStore;

export const newId = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

/** @param {string} prefix */
export const withIds = (prefix) =>
  localStore()
    .all(prefix)
    .map(([id, record]) => ({ ...record, id }));

/** @returns {Book[]} The deleted ones too. */
export function allBooks() {
  const first = { title: "My notes", made: 0, ...localStore().get(`book.${FIRST_BOOK}`), id: FIRST_BOOK };
  return [
    first,
    ...withIds("book.")
      .filter(({ id }) => id !== FIRST_BOOK)
      .sort((one, other) => one.made - other.made),
  ];
}

export const liveBooks = () => allBooks().filter((book) => !book.deleted);

/** The one that “Keep this” adds to. */
export function currentBook() {
  const books = liveBooks();
  return books.find(({ id }) => id === localStore().get("current")) ?? books[0];
}

/** @returns {Cell[]} In their order, the deleted ones too. */
export function allCells() {
  const books = allBooks().map(({ id }) => id);
  // Another tab may have removed a notebook for good while this one wrote in it.
  const cells = withIds("cell.").map((cell) => (books.includes(cell.book) ? cell : { ...cell, book: FIRST_BOOK }));
  return cells.sort((one, other) => one.order - other.order || one.id.localeCompare(other.id));
}

/** @param {string} [book] Without one, those of every notebook. */
export function liveCells(book) {
  const books = book ? [book] : liveBooks().map(({ id }) => id);
  return allCells().filter((cell) => !cell.deleted && books.includes(cell.book));
}

/** @param {string} book */
export const endOf = (book) => (allCells().findLast((cell) => cell.book === book)?.order ?? 0) + 1;

/** @param {string} book @param {Content} content */
export function addCell(book, content, order = endOf(book)) {
  const id = newId();
  localStore().set(`cell.${id}`, { ...content, book, order });
  return id;
}

/** Brings a deleted cell back, and its notebook if that is deleted too, and turns to it. @param {string} id */
export function restoreCell(id) {
  const cell = allCells().find((each) => each.id === id);
  if (!cell) return;
  localStore().amend(`cell.${id}`, { deleted: false });
  localStore().amend(`book.${cell.book}`, { deleted: false });
  localStore().set("current", cell.book);
}

/** @param {string} title */
export function addBook(title, id = newId()) {
  const taken = allBooks().map((book) => book.title);
  let free = title;
  for (let number = 2; taken.includes(free); number++) free = `${title} (${number})`;
  localStore().set(`book.${id}`, {
    title: free,
    made: Math.max(Date.now(), ...allBooks().map(({ made }) => made + 1)),
  });
  return id;
}

/** @param {string} link */
export const longTextsOf = (link) => textsNamedIn(link, sync().texts);

/** @param {Content} cell @returns {Content} */
export function contentOf({ kind, title, text, link, long_texts, minutes, picture, description }) {
  const long = Object.keys(long_texts ?? {}).length ? long_texts : undefined;
  const extras = { minutes: minutes || undefined, ...(picture && { picture, description: description ?? "" }) };
  return { kind, title: title || undefined, text, link: link || undefined, long_texts: long, ...extras };
}

/** A text with its picture, as `with_picture` of files/notes.py writes it. @param {Pick<Content, "text" | "picture" | "description">} cell */
export function markdownOf({ text, picture, description = "" }) {
  const words = description.replaceAll("[", "(").replaceAll("]", ")").replace(/\s+/g, " ");
  return picture ? `${text}\n\n![${words}](${picture})` : text;
}

/** Each with its place and the minute at which it begins. @param {string} book */
export function timedCells(book) {
  let end = 0;
  return liveCells(book).map((cell, index) => {
    const start = end;
    end += cell.minutes ?? 0;
    return { cell, index, start };
  });
}

/** @param {Book} book @returns {FiledBook} */
export const filedBook = ({ id, title }) => ({ title, cells: liveCells(id).map(contentOf) });

export function resetProgress() {
  for (const prefix of [...PROGRESS, "place."])
    for (const [name] of localStore().all(prefix)) localStore().set(prefix + name, null);
  for (const [name] of localStore().all("work.")) if (name.includes(ANSWER)) localStore().set(`work.${name}`, null);
  localStore().set("stopped", null);
}
