// Brings a block into view and marks it: that of a hit, or the one that a link's fragment names.
import { PAGE, partNamed } from "../../app/browser/streamlit.js";
import { scrollToTop, sync } from "../../document/browser/elements.js";
import { wordsOf } from "./ranking.js";

/** @typedef {Pick<import("./ranking.js").Entry, "block" | "quote" | "book">} Target */

const LEAST_LIKENESS = 0.45;
/** The block may arrive late, and so do the figures that push it down. */
const FOLLOWING_MS = 3000;
const READER_ACTS = ["pointerdown", "keydown", "wheel"];

/** @param {Target} target */
function elementOf({ block, quote, book }) {
  if (book) return document.querySelectorAll(".notebook .cell")[Number(block)] ?? null;
  const named = block && (partNamed(block) ?? document.getElementById(block));
  if (named || !quote) return named || null;
  // Prose has no name, and its words depend on the reader's instance. So this takes the most alike.
  const wanted = new Set(wordsOf(quote));
  let [best, likeness] = [/** @type {Element | null} */ (null), LEAST_LIKENESS];
  for (const passage of document.querySelectorAll(`${PAGE} :is(p, li, tr, h2, h3):not(nav *, header *, .printed *)`)) {
    const words = new Set(wordsOf(passage.innerHTML.replace(/<[^>]*>/g, " ")));
    const shared = [...wanted].filter((word) => words.has(word)).length;
    const alike = (shared / wanted.size) * (shared / words.size) ** 0.25;
    if (alike > likeness) [best, likeness] = [passage, alike];
  }
  return best;
}

let following = new AbortController();

/** @param {() => unknown} step Runs in each frame for a while, unless the reader acts. */
async function follow(step) {
  following.abort();
  const own = (following = new AbortController());
  for (const type of READER_ACTS)
    window.addEventListener(type, () => own.abort(), { signal: own.signal, capture: true });
  setTimeout(() => own.abort(), FOLLOWING_MS);
  for (; !own.signal.aborted; await new Promise(requestAnimationFrame)) step();
}

/** The page scrolls inside an element, whose position the history does not keep. @type {Map<string, () => void>} */
const waysBack = new Map();

// Before document/browser/history.js, which lets no later listener hear of it.
window.addEventListener(
  "popstate",
  () => {
    const scrollBack = waysBack.get(location.href);
    waysBack.delete(location.href);
    unmark();
    if (!scrollBack) return;
    setTimeout(async () => {
      await sync().caughtUp();
      follow(scrollBack);
    });
  },
  true,
);

function unmark() {
  following.abort();
  document.querySelector("[data-found]")?.removeAttribute("data-found");
}

function keepPosition() {
  let scroller = document.querySelector(PAGE);
  while (scroller && !scroller.scrollTop) scroller = scroller.parentElement;
  const top = scroller?.scrollTop;
  waysBack.set(location.href, () => (scroller ? scroller.scrollTo({ top }) : scrollToTop()));
}

/** @param {import("./ranking.js").Entry} entry */
export async function land(entry) {
  unmark();
  keepPosition();
  if (entry.book) sync().localStore.set("current", entry.book);
  // A link within a stage would take the place of this entry, to which Back must return.
  if (sync().history.isAtStage(entry.link)) history.pushState(history.state, "");
  sync().history.go(entry.link);
  return reveal(entry);
}

/** @param {Target} target */
async function reveal(target) {
  const { moved } = sync().history;
  await sync().caughtUp();
  if (sync().history.moved !== moved) return;
  if (!target.block && !target.quote) return scrollToTop();
  /** @type {Element | null} */
  let element = null;
  return follow(() => {
    if (!element?.isConnected && (element = elementOf(target)) instanceof HTMLElement) mark(element);
    element?.scrollIntoView({ block: element.clientHeight > innerHeight * 0.7 ? "start" : "center" });
  });
}

/** @param {HTMLElement} element */
function mark(element) {
  element.closest("details:not([open])")?.querySelector("summary")?.click();
  element.toggleAttribute("data-found", true);
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** The app's own writing of the address soon drops it. */
let openedFragment = location.hash;

/** @param {string} fragment */
const revealNamed = (fragment) => fragment && reveal({ block: fragment.slice(1).replaceAll("%20", " ") });

export function followOpenedFragment() {
  revealNamed(openedFragment);
  openedFragment = "";
}

// Before app/browser/input.js, which follows the link.
window.addEventListener(
  "click",
  ({ target, ctrlKey, metaKey, shiftKey, altKey }) => {
    const link = target instanceof Element && target.closest("a[data-place]");
    if (!(link instanceof HTMLAnchorElement) || ctrlKey || metaKey || shiftKey || altKey) return;
    unmark();
    if (!link.hash) return;
    keepPosition();
    setTimeout(() => revealNamed(link.hash));
  },
  true,
);
