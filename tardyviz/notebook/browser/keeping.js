// “Keep this”: one click adds the view, and a card that lies over the page takes a title and a remark.
import { addCell, currentBook, endOf, liveBooks, liveCells, longTextsOf, localStore } from "./books.js";
import { addButton, addElement, sync } from "../../document/browser/elements.js";
import { NoteField } from "./notes.js";
import { whyUnsaved } from "./storage_alarm.js";

const CARD_MS = 8000;

export function offerKeeping() {
  /** @type {HTMLElement | undefined} */
  let card;
  window.addEventListener("click", async ({ target, detail }) => {
    if (!(target instanceof Element) || card?.contains(target) || detail > 1) return;
    card?.remove();
    const { history } = sync();
    if (!target.closest("[data-keep]") || !history.page?.address) return;
    const [{ moved }, { title }] = [history, history.page];
    const view = viewAt(history.address);
    const id = addCell(currentBook().id, { kind: "view", title, text: "", ...view });
    card = addCard(id);
    card.style.colorScheme = getComputedStyle(target).colorScheme;
    // The address lacks what is still on its way, such as a text just typed or a board's last move.
    await new Promise((done) => setTimeout(done));
    const kept = { id, title, link: view.link };
    // A site's Python may come only after the reader has left or reloaded the page.
    sync().note({ kind: "wait", kept });
    const page = await sync().caughtUp();
    if (history.moved === moved) completeView(kept, page);
  });
}

/**
 * What the reader has changed in the cell since it was kept stays.
 * @param {{id: string, title?: string, link: string}} kept @param {Drawn} page
 */
export function completeView({ id, title, link }, page) {
  const cell = localStore().get(`cell.${id}`);
  if (!page.address || cell?.link !== link) return;
  const retitled = cell.title !== title;
  localStore().amend(`cell.${id}`, { ...viewAt(page.view ?? page.address), ...(!retitled && { title: page.title }) });
}

/** @param {string} address */
const viewAt = (address) => ({ link: address.replace(/^\?/, "./?"), long_texts: longTextsOf(address) });

/** @param {string} id */
function addCard(id) {
  const key = `cell.${id}`;
  const card = addElement(document.body, "form", {
    className: "lasting floating",
    role: "status",
    ariaLabel: "Kept view",
  });
  const lead = addElement(card, "label");
  const [outcome, books] = [addElement(lead, "span"), addElement(lead, "select")];
  books.onchange = () => {
    localStore().amend(key, { book: books.value, order: endOf(books.value) });
    localStore().set("current", books.value);
  };
  const title = addElement(card, "input", { type: "text", ariaLabel: "Title" });
  title.oninput = () => localStore().amend(key, { title: title.value });
  const remark = new NoteField(
    card,
    "Remark",
    () => localStore().get(key)?.text ?? "",
    (text) => localStore().amend(key, { text }),
  );
  remark.field.placeholder = "A remark, if you like";
  const row = addElement(card, "div", { className: "row" });
  addButton(row, "Done", () => card.remove());
  // A remark may be another tab's, so it goes where it can be restored.
  addButton(row, "Do not keep it", () =>
    remark.read() ? localStore().amend(key, { deleted: true }) : localStore().set(key, null),
  );
  localStore().watchFor(card, liveBooks, (all) =>
    books.replaceChildren(...all.map((book) => new Option(book.title, book.id))),
  );
  localStore().watch(card, () => {
    const cell = liveCells().find((each) => each.id === id);
    if (!cell) return card.remove();
    const unsaved = localStore().unkept.has(key);
    outcome.textContent = unsaved ? `Not saved: ${whyUnsaved()}. A reload loses it from ` : "Kept in ";
    books.value = cell.book;
    if (title.value !== (cell.title ?? "")) title.value = cell.title ?? "";
    return remark.refresh();
  });
  card.onsubmit = (event) => event.preventDefault();
  card.addEventListener("keydown", (event) => event.key === "Escape" && card.remove());
  setTimeout(() => card.matches(":hover, :focus-within") || localStore().unkept.has(key) || card.remove(), CARD_MS);
  return card;
}
