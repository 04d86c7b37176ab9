// All that the scripts know of Streamlit's page. streamlit.css has the same for the styles.
// Only the class of a key is documented. tests/app/browser/test_libraries.py watches the rest.

/** The widgets that app/controls.py has keyed as a field or as a button, and a question's form. */
export const FIELD = '[class*="st-key-typed-"]';
export const BUTTON = '[class*="st-key-button-"]';
export const FORM = ".st-key-form";
/** Where a table's cell is edited. */
export const CELL_EDITOR = "#portal";
/** A table reports a cell 150 ms after it is left. */
export const GRID_MS = 400;

/**
 * A cell confirms the text that it has last drawn, which after quick typing is an older one.
 * @param {Element} field @param {KeyboardEvent} event
 */
export function confirmOnceDrawn(field, event) {
  const { key, shiftKey, isTrusted, isComposing } = event;
  if (!isTrusted || isComposing || !(key === "Tab" || (key === "Enter" && !shiftKey))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const again = new KeyboardEvent("keydown", { key, shiftKey, bubbles: true });
  requestAnimationFrame(() => setTimeout(() => field.dispatchEvent(again)));
}

/** @param {Element} widget */
export function keyOf(widget) {
  return [...widget.classList].find((name) => name.startsWith("st-key-"))?.replace("st-key-", "") ?? "";
}

/** The app's, or a published site's. */
export const PAGE = ":is(.st-key-page, #site)";
/** Around a button that closes what it stands in, so that the page's top must come into view. */
export const TO_TOP = ".st-key-to-top";
const PART = '[class*="st-key-part-"]';

/** The statement or the proof of that name. @param {string} name */
export const partNamed = (name) => [...document.querySelectorAll(PART)].find((it) => keyOf(it).endsWith(`-${name}`));

/** The one that is on show, and not left from an earlier run. @param {string} key */
export function liveButton(key) {
  const buttons = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(`.st-key-${key} button`)]);
  return buttons.find((button) => button.offsetParent && !button.closest('[data-stale="true"]'));
}

/** Streamlit's dialog about a lost connection would make the element inert. @param {Element} element */
export function keepAboveDialogs(element) {
  element.toggleAttribute("data-react-aria-top-layer", true);
}

/** Also in a saved file. */
export function isDark() {
  return getComputedStyle(document.querySelector(PAGE) ?? document.documentElement).colorScheme === "dark";
}

/**
 * Streamlit remembers light or dark for the path that the page was loaded from, and only for that.
 * @param {string} base @param {string[]} routes
 */
export function shareTheme(base, routes) {
  /** @param {string} path */
  const nameFor = (path) => `stActiveTheme-${path}-v2`;
  const [own, folder] = [nameFor(location.pathname), new URL(base).pathname];
  try {
    let known = localStorage.getItem(own);
    const copy = () => {
      const theme = localStorage.getItem(own);
      if (theme === known || theme === null) return;
      known = theme;
      for (const route of ["", ...routes]) localStorage.setItem(nameFor(folder + route), theme);
    };
    for (const type of ["click", "keyup"]) window.addEventListener(type, () => setTimeout(copy), true);
  } catch {
    // Without storage, Streamlit remembers no theme either.
  }
}
