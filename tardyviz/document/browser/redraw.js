// Makes an element's content that of new HTML, and keeps each element that is still there.
// So the focus, a text that is being typed, an open fold and a drawn figure all stay.

/** These are filled by a script. */
export const SCRIPTED = "[data-chart], [data-drag], [data-steps], [data-grid], [data-mount], [data-own]";

/** Its own, or else those inside it. @param {Node} node @returns {string[]} */
function keysOf(node) {
  if (!(node instanceof HTMLElement)) return [];
  const keyed = node.dataset.key ? [node] : [...node.querySelectorAll("[data-key]")];
  return keyed.map((each) => `${node.nodeName} ${each === node} ${each.getAttribute("data-key")}`);
}

/** @param {Element} parent @param {ParentNode} wanted Loses the nodes that are new. */
function redrawChildren(parent, wanted) {
  const byKey = new Map([...parent.childNodes].flatMap((node) => keysOf(node).map((key) => [key, node])));
  const keyed = new Set(byKey.values());
  const unused = new Set(parent.childNodes);
  let next = parent.firstChild;
  for (const fresh of [...wanted.childNodes]) {
    const keys = keysOf(fresh);
    const alike = !keys.length && next?.nodeName === fresh.nodeName && !keyed.has(next) ? next : undefined;
    const old = keys.map((key) => byKey.get(key)).find((node) => node && unused.has(node)) ?? alike;
    if (!old) {
      parent.insertBefore(fresh, next);
      continue;
    }
    for (const node of unused) {
      unused.delete(node);
      if (node === old) break;
      node.remove();
    }
    next = old.nextSibling;
    if (old instanceof Element && fresh instanceof Element) redrawElement(old, fresh);
    else if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  }
  for (const node of unused) node.remove();
}

/** @param {Element} old @param {Element} fresh */
function redrawElement(old, fresh) {
  const value = "value" in fresh ? fresh.value : undefined;
  for (const name of old.getAttributeNames())
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value: text } of fresh.attributes)
    if (old.getAttribute(name) !== text) old.setAttribute(name, text);
  if (!old.matches(SCRIPTED)) redrawChildren(old, fresh);
  if (old instanceof HTMLInputElement) old.checked = fresh.hasAttribute("checked");
  if (!old.matches("input:not([type=file]), textarea, select") || !("value" in old)) return;
  if (old.value !== value && !(old === document.activeElement && beingTyped.has(old))) old.value = value;
}

/** The fields whose text the reader has yet to confirm. @type {WeakSet<Element>} */
export const beingTyped = new WeakSet();

/** @param {Element} element @param {string} html Made safe by Python. */
export function redraw(element, html) {
  redrawChildren(element, Object.assign(document.createElement("template"), { innerHTML: html }).content);
}
