// “Continue where you stopped”: the stage in which the reader last did something, in any tab.
import { localStore } from "./books.js";
import { addElement, addPlaceLink, sync, mountOnce } from "../../document/browser/elements.js";

/** The stage on show as “route/slug”, unless it is no lesson's. */
function stageOnShow() {
  const entry = sync().history.page?.entry;
  return entry && sync().outline.lessons[entry.route].stages.length ? `${entry.route}/${entry.marks.stage?.[0]}` : "";
}

/** The first lesson. @param {string} stage */
const isHome = (stage) => stage.startsWith(`${Object.keys(sync().outline.lessons)[0]}/`);

function noteStop() {
  if (stageOnShow() && !document.hidden) localStore().set("stopped", stageOnShow());
}

/** Gives what sync.js calls after each drawing. */
export function watchStops() {
  for (const type of ["pointerdown", "keydown", "input"]) {
    window.addEventListener(
      type,
      ({ target }) => (target instanceof Element && target.closest("a, nav")) || noteStop(),
      true,
    );
  }
  const [{ type }] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  /** @type {string | undefined} */
  let before;
  return () => {
    const now = stageOnShow();
    // The first page is where the reader comes to find the way back. A reload goes nowhere.
    const comingHome = isHome(now) && !isHome(before ?? "");
    if (now !== before && !comingHome && (before !== undefined || type === "navigate")) noteStop();
    before = now;
  };
}

/** @param {HTMLElement} parent @param {{stage: string}} data */
export function mountResume(parent, { stage }) {
  mountOnce(parent, stage, (root) => {
    const stopped = isHome(stageOnShow()) && stageOnShow() !== stage ? stage : (localStore().get("stopped") ?? "");
    const [route, slug] = stopped.split("/");
    const lesson = sync().outline.lessons[route];
    root.hidden = stopped === stage || !lesson || !(slug in lesson.titles || slug === "all");
    if (root.hidden) return;
    const line = addElement(root, "p", { className: "resume", textContent: "Continue where you stopped: " });
    const textContent = `${lesson.titles[slug] ?? lesson.title} →`;
    addPlaceLink(line, `${lesson.link}&stage=${slug}`, textContent).className = "onward";
  });
}
