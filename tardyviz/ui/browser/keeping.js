// “Keep this”: one click adds the view, and a card that lies over the page takes a title and a remark.
import { addCell, currentBook, endOf, liveBooks, longTextsOf, shelf } from "./books.js";
import { addButton, addElement, keeper } from "./elements.js";

const CARD_MS = 8000;

export function offerKeeping() {
  /** @type {HTMLElement | undefined} */
  let card;
  window.addEventListener("click", async ({ target, detail }) => {
    if (!(target instanceof Element) || card?.contains(target) || detail > 1) return;
    card?.remove();
    const { history } = keeper();
    if (!target.closest("[data-keep]") || !history.page?.address) return;
    const [{ moved }, { title }] = [history, history.page];
    const id = addCell(currentBook().id, { kind: "view", title, text: "", ...viewAt(history.address) });
    card = addCard(id);
    card.style.colorScheme = getComputedStyle(target).colorScheme;
    // The address lacks what is still on its way, such as a text just typed or a board's last move.
    await new Promise((done) => setTimeout(done));
    const page = await keeper().caughtUp();
    if (!page.address || history.moved !== moved || !shelf().get(`cell.${id}`)) return;
    shelf().update(`cell.${id}`, { ...viewAt(page.view ?? page.address), ...(page.title === title ? {} : { title: page.title }) });
  });
}

/** @param {string} address */
const viewAt = (address) => ({ link: address.replace(/^\?/, "./?"), long_texts: longTextsOf(address) });

/** @param {string} id */
function addCard(id) {
  const key = `cell.${id}`;
  const card = addElement(document.body, "form", { className: "lasting floating", role: "status", ariaLabel: "Kept view" });
  const lead = addElement(card, "label", { textContent: "Kept in " });
  const books = addElement(lead, "select");
  for (const book of liveBooks()) books.add(new Option(book.title, book.id, false, book.id === currentBook().id));
  books.onchange = () => {
    shelf().update(key, { book: books.value, order: endOf(books.value) });
    shelf().set("current", books.value);
  };
  const title = addElement(card, "input", { type: "text", ariaLabel: "Title", value: shelf().get(key).title });
  const remark = addElement(card, "textarea", { ariaLabel: "Remark", placeholder: "A remark, if you like", rows: 2 });
  title.oninput = () => shelf().update(key, { title: title.value });
  remark.oninput = () => shelf().update(key, { text: remark.value });
  const row = addElement(card, "div", { className: "row" });
  addButton(row, "Done", () => card.remove());
  addButton(row, "Do not keep it", () => {
    shelf().set(key, null);
    card.remove();
  });
  card.onsubmit = (event) => event.preventDefault();
  card.addEventListener("keydown", (event) => event.key === "Escape" && card.remove());
  setTimeout(() => card.matches(":hover, :focus-within") || card.remove(), CARD_MS);
  return card;
}
