// Small helpers for the components.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent @param {Tag} tag @param {object} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function addElement(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** @param {Element} parent @param {string} textContent @param {(event: MouseEvent) => unknown} action */
export function addButton(parent, textContent, action) {
  const button = addElement(parent, "button", { type: "button", textContent });
  button.addEventListener("click", action);
  return button;
}

/** As `place_html` of tags.py. @param {Element} parent @param {string} address @param {string} textContent */
export function addPlaceLink(parent, address, textContent) {
  const link = addElement(parent, "a", { href: sync().history.urlOf(address), textContent });
  link.dataset.place = address;
  return link;
}

/** For buttons that act at the first click, after which another may lie under the second. @param {Element} parent */
export function ignoreDoubleClicks(parent) {
  parent.addEventListener(
    "click",
    (event) => /** @type {MouseEvent} */ (event).detail > 1 && event.stopPropagation(),
    true,
  );
}

export const scrollToTop = () => document.querySelector("h1")?.scrollIntoView({ block: "end" });

/** @param {string} textContent */
export const paragraphOf = (textContent) => Object.assign(document.createElement("p"), { textContent }).outerHTML;

/** @param {string} link @param {Record<string, string>} texts Long ones, of which it gives those that the link refers to. */
export const textsNamedIn = (link, texts) =>
  Object.fromEntries(Object.entries(texts).filter(([name]) => link.includes(name)));

/**
 * A component runs again with every drawing of the page. This builds its content once for each `name`.
 * @param {HTMLElement} parent @param {string} name @param {(root: HTMLElement) => unknown} build
 */
export function mountOnce(parent, name, build) {
  const before = parent.querySelector(":scope > .lasting");
  if (before instanceof HTMLElement && before.dataset.mounted === name) return before;
  before?.remove();
  const root = addElement(parent, "div", { className: "lasting" });
  root.dataset.mounted = name;
  build(root);
  return root;
}

/** @param {string} base64 */
export const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/** @param {string} name Any words. @param {string} ending @param {BlobPart} text */
export function saveFile(name, ending, text) {
  const words = name
    .toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}]+/gu) ?? ["tardyviz"];
  saveBytes(`${words.join("-").slice(0, 120)}.${ending}`, text);
}

/** @param {string} download The file's whole name. @param {BlobPart} content */
export function saveBytes(download, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @type {WeakMap<Element, string>} */
const shownHtml = new WeakMap();

/**
 * Leaves equal content alone, so that a screen reader does not repeat it.
 * @param {Element} element @param {string} html Made safe by the server.
 */
export function setHtml(element, html) {
  if (shownHtml.get(element) !== html) element.innerHTML = html;
  shownHtml.set(element, html);
}

/**
 * Buttons are reused and never really disabled, so that the one with the focus keeps it.
 * @param {HTMLElement} row
 * @param {{text: string, action: () => void, tip?: string, off?: boolean}[]} buttons
 */
export function setButtons(row, buttons) {
  while (row.children.length > buttons.length) row.lastChild?.remove();
  buttons.forEach(({ text, action, tip = "", off = false }, position) => {
    const button = row.children[position] ?? addElement(row, "button", { type: "button" });
    Object.assign(button, { textContent: text, title: tip, onclick: off ? null : action });
    button.setAttribute("aria-disabled", String(off));
  });
}

/**
 * Undoes `pack_scenes` of document/html.py.
 * @param {string} packed @returns {Promise<Record<string, Scene>>}
 */
export function unpackScenes(packed) {
  const bytes = new Blob([bytesOf(packed)]);
  return new Response(bytes.stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/**
 * Asks one of the routes of hosting/requests.py, or on a site its own Python. A failure has words for the reader.
 * @param {string} name @param {Blob | object} body @param {AbortSignal} [signal] @returns {Promise<any>}
 */
export async function ask(name, body, signal) {
  if (window.tardyviz?.ask) return window.tardyviz.ask(name, body);
  const request = { method: "POST", signal, body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`api/${name}`, request).catch((cause) => {
    throw new Error("The server cannot be reached.", { cause });
  });
  if (response.headers.get("Content-Type") === "application/zip") return response.blob();
  const answer = await response.json().catch(() => ({}));
  if (response.ok) return answer;
  throw new Error(
    answer.error ?? (response.status === 413 ? "This is too large for the server." : "The server failed."),
  );
}

/** It is there before any other component is mounted. */
export function sync() {
  return /** @type {import("./sync.js").TabSync} */ (window.tardyviz?.sync);
}
