// The notebooks on the shelf, and their file: notebook format 1, which notebook/file.py reads.
import { keeper, saveFile, textsNamedIn } from "./elements.js";
import { ANSWER } from "./lasting_work.js";

export const FIRST_BOOK = "notes";
const PROGRESS = ["read.", "solved.", "practice."];

/**
 * @typedef {object} Content A cell as a file has it.
 * @property {"text" | "view"} kind
 * @property {string} text
 * @property {string} [title]
 * @property {string} [link]
 * @property {Record<string, string>} [long_texts]
 *
 * @typedef {Content & {id: string, book: string, order: number, deleted?: boolean}} Cell
 * @typedef {{id: string, title: string, made: number, deleted?: boolean}} Book
 * @typedef {{id?: string, title: string, cells: Content[]}} FiledBook
 * @typedef {{name: string, kind: string, link: string, long_texts: Record<string, string>}} Named
 */

export const shelf = () => keeper().shelf;

export const newId = () => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;

/** @param {string} prefix */
export const withIds = (prefix) => shelf().all(prefix).map(([id, record]) => ({ ...record, id }));

/** @returns {Book[]} The deleted ones too. */
export function allBooks() {
  const first = { title: "My notes", made: 0, ...shelf().get(`book.${FIRST_BOOK}`), id: FIRST_BOOK };
  return [first, ...withIds("book.").filter(({ id }) => id !== FIRST_BOOK).sort((one, other) => one.made - other.made)];
}

export const liveBooks = () => allBooks().filter((book) => !book.deleted);

/** The one that “Keep this” adds to. */
export function currentBook() {
  const books = liveBooks();
  return books.find(({ id }) => id === shelf().get("current")) ?? books[0];
}

/** @returns {Cell[]} In their order, the deleted ones too. */
export const allCells = () => withIds("cell.").sort((one, other) => one.order - other.order || one.id.localeCompare(other.id));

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
  shelf().set(`cell.${id}`, { ...content, book, order });
  return id;
}

/** @param {Cell} cell @param {number} index Among the notebook's cells, from 0. */
export function moveCell(cell, index) {
  const others = liveCells(cell.book).filter(({ id }) => id !== cell.id);
  others.splice(Math.max(index, 0), 0, cell);
  others.forEach(({ id }, position) => shelf().update(`cell.${id}`, { order: position + 1 }));
}

/** @param {string} title */
export function addBook(title, id = newId()) {
  const taken = allBooks().map((book) => book.title);
  let free = title;
  for (let number = 2; taken.includes(free); number++) free = `${title} (${number})`;
  shelf().set(`book.${id}`, { title: free, made: Math.max(Date.now(), ...allBooks().map(({ made }) => made + 1)) });
  return id;
}

/** @param {string} link */
export const longTextsOf = (link) => textsNamedIn(link, keeper().texts);

/** @param {Content} cell @returns {Content} */
function contentOf({ kind, title, text, link, long_texts }) {
  const long = Object.keys(long_texts ?? {}).length ? long_texts : undefined;
  return { kind, title: title || undefined, text, link: link || undefined, long_texts: long };
}

/** @param {Book} book @returns {FiledBook} */
export const filedBook = ({ id, title }) => ({ title, cells: liveCells(id).map(contentOf) });

/** @param {FiledBook[]} notebooks */
export const fileOf = (notebooks) => ({ tardyviz: "notebook", format: 1, notebooks });

/** The jobs and sets in hand, so that the file has them even without a name. @returns {Named[]} */
function unnamedWork() {
  const day = new Date().toLocaleDateString("en-GB", { dateStyle: "medium" });
  return Object.entries(keeper().outline.subjects).flatMap(([kind, { names, link: start }]) => {
    const own = names.flatMap((name) => (name[0] !== "_" && shelf().get(`work.${name}`) ? [[name, shelf().get(`work.${name}`)]] : []));
    const query = `&${new URLSearchParams(own)}`.replaceAll("%7E", "~");
    if (!own.length || withIds("named.").some(({ link }) => link.endsWith(query))) return [];
    const long_texts = textsNamedIn(query, Object.fromEntries(shelf().all("text.")));
    return { name: `My ${kind} of ${day}`, kind, link: start + query, long_texts };
  });
}

export function saveEverything() {
  const progress = PROGRESS.flatMap((prefix) => shelf().all(prefix).map(([name, record]) => [prefix + name, record]));
  const file = {
    ...fileOf(liveBooks().map((book) => ({ id: book.id, ...filedBook(book) }))),
    named: [...shelf().all("named.").map(([, item]) => item), ...unnamedWork()],
    progress: Object.fromEntries(progress),
  };
  saveFile(`tardyviz notes ${new Date().toLocaleDateString("sv")}`, "json", JSON.stringify(file, null, 1));
  shelf().set("saved", Date.now());
}

/**
 * Adds what is not there yet, and changes nothing that is. Gives how much that was.
 * @param {{notebooks: FiledBook[], named?: Named[], progress?: Record<string, unknown>}} file
 */
export function addFile({ notebooks, named = [], progress = {} }) {
  const added = { cells: 0, named: 0, progress: 0 };
  const books = notebooks.map(({ id, title, cells }) => {
    const known = allBooks().find((book) => book.id === id);
    const book = known && !known.deleted ? known.id : addBook(title, known || !id ? newId() : id);
    const there = liveCells(book).map((cell) => JSON.stringify(contentOf(cell)));
    let order = endOf(book);
    for (const cell of cells.map(contentOf)) {
      const twin = there.indexOf(JSON.stringify(cell));
      if (twin >= 0) there.splice(twin, 1);
      else addCell(book, cell, order++);
      added.cells += Number(twin < 0);
    }
    return book;
  });
  if (books.length) shelf().set("current", books[0]);
  for (const item of named) {
    if (withIds("named.").some(({ name, link }) => name === item.name && link === item.link)) continue;
    shelf().set(`named.${newId()}`, item);
    added.named++;
  }
  for (const [key, record] of Object.entries(progress)) {
    if (shelf().get(key) !== null) continue;
    shelf().set(key, record);
    added.progress++;
  }
  return added;
}

export function resetProgress() {
  for (const prefix of [...PROGRESS, "place."]) for (const [name] of shelf().all(prefix)) shelf().set(prefix + name, null);
  for (const [name] of shelf().all("work.")) if (name.includes(ANSWER)) shelf().set(`work.${name}`, null);
  for (const key of ["stopped", "last"]) shelf().set(key, null);
}
