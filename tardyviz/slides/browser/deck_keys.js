// The keys of a deck. They work wherever the focus is, but what is typed into a field stays there.
const FIELD = "input:not([type=radio], [type=checkbox], [type=button], [type=range]), textarea, [contenteditable]";
// A clicker sends these, whatever has the focus.
const CLICKER = ["PageDown", "PageUp"];
// A list keeps these, and leaves the letters to the deck.
const LIST_KEYS = ["ArrowUp", "ArrowDown", "Home", "End", " "];

/** @param {import("./deck.js").Deck} deck @param {KeyboardEvent} event */
function actionOf(deck, { key, shiftKey }) {
  const [on, back] = /** @type {const} */ ([1, -1]).map(
    (direction) => () => (shiftKey ? deck.skip(direction) : deck.step(direction)),
  );
  /** @type {Record<string, (() => unknown) | undefined>} */
  const actions = {
    pagedown: on,
    arrowright: on,
    arrowdown: on,
    " ": shiftKey ? () => deck.step(-1) : on,
    pageup: back,
    arrowleft: back,
    arrowup: back,
    home: () => deck.toStep("first"),
    end: () => deck.toStep("last"),
    ".": () => deck.toggleBlank(),
    escape: () => deck.escape(),
  };
  return Object.hasOwn(actions, key.toLowerCase()) ? actions[key.toLowerCase()] : deck.letters.get(key.toLowerCase());
}

/**
 * Enter takes a focused piece in hand. It then has the arrows, until Enter or Escape puts it down.
 * @param {Element} target @param {string} key
 */
function isForPiece(target, key) {
  if (!target.matches(".deck .drag-piece")) return false;
  const held = target.hasAttribute("data-held");
  if (key === "Enter" || (held && key === "Escape")) {
    target.toggleAttribute("data-held", !held);
    target.addEventListener("blur", () => target.removeAttribute("data-held"), { once: true });
    return true;
  }
  return held && ![...CLICKER, " "].includes(key);
}

/** @param {import("./deck.js").Deck} deck @param {Window} keyWindow The deck's own, or the remarks'. */
export function listenToKeys(deck, keyWindow) {
  /** @param {KeyboardEvent} event */
  const pressed = (event) => {
    const target = /** @type {Element} */ (event.target);
    const action = actionOf(deck, event);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (!CLICKER.includes(event.key) && target.closest) {
      const escaping = event.key === "Escape";
      if (target.closest(escaping ? "dialog" : `${FIELD}, .deck-what-if`)) return;
      // The first Escape only leaves a field, so that it discards nothing that was typed.
      if (target.closest(FIELD)) return /** @type {HTMLElement} */ (target).blur();
      if (target.closest("select") && LIST_KEYS.includes(event.key)) return;
      if (isForPiece(target, event.key)) return;
    }
    if (!action) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    deck.hideTools();
    action();
  };
  keyWindow.addEventListener("keydown", pressed, { capture: true, signal: deck.closing.signal });
}
