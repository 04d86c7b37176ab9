// What the reader has read, solved and answered.
import { localStore, withIds } from "./books.js";
import { addButton, addElement, ask, sync, mountOnce, scrollToTop, setHtml } from "../../document/browser/elements.js";

const READING_MS = 4000;
const MOST_MISSED = 100;

/** @param {string} link Gives “route/slug”. */
export function stageOf(link) {
  const [path, query] = link.split("?");
  return `${path === "./" ? "home" : path}/${new URLSearchParams(query).get("stage")}`;
}

/**
 * A stage is read once it has been on show for a moment, and its `end` in view.
 * Gives a function to tell it of the puzzles that are untouched, which do not count yet.
 * @param {Element} end @param {string} stage
 */
export function watchReading(end, stage) {
  const [route, slug] = stage.split("/");
  const { stages } = sync().outline.lessons[route];
  /** @type {{unmarked: string[], untried: string[]}} */
  const known = { unmarked: [], untried: [] };
  /** @param {string[]} untried */
  const mark = (untried) => {
    for (const each of known.unmarked) if (!untried.includes(each)) localStore().set(`read.${route}/${each}`, true);
    Object.assign(known, { untried, unmarked: known.unmarked.filter((each) => untried.includes(each)) });
  };
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    known.unmarked = stages.includes(slug) ? [slug] : stages;
    mark(known.untried);
    observer.disconnect();
  });
  setTimeout(() => end.isConnected && observer.observe(end), READING_MS);
  return mark;
}

/** The contents are redrawn at will, so its marks are a style sheet. */
export function markProgress() {
  const sheet = addElement(document.head, "style");
  localStore().watch(sheet, () => {
    const rules = Object.entries(sync().outline.lessons).flatMap(([route, { stages, core }]) => {
      const link = `a[data-place^="${route === "home" ? "./" : route}?"]`;
      /** @type {(selector: string, mark: string, words: string) => string} */
      const rule = (selector, mark, words) =>
        `${selector}::after { content: "${mark}"; content: "${mark}" / ", ${words}"; }`;
      /** @param {string} slug */
      const isRead = (slug) => localStore().get(`read.${route}/${slug}`);
      const marks = stages.map((slug) => {
        const entry = `nav.stages ${link}[data-place$="stage=${slug}"]`;
        if (localStore().get(`solved.${route}/${slug}`)) return rule(entry, "★", "solved");
        return isRead(slug) ? rule(entry, "✓", "read") : "";
      });
      return [
        ...marks,
        stages.length > 1 && core.every(isRead) ? rule(`nav.lessons > div > ${link}`, "✓", "read") : "",
      ];
    });
    if (sheet.textContent !== rules.join("")) sheet.textContent = rules.join("");
  });
}

/**
 * What was once achieved or used stays so, although the page may no longer show it.
 * @param {import("../../state/browser/local_store.js").LocalStore} onto @param {Record<string, any>} progress
 */
export function noteProgress(onto, progress) {
  for (const [key, now] of Object.entries(progress)) {
    const before = onto.get(key) ?? {};
    const flags = ["right", "hinted", "helped"].map((flag) => [flag, before[flag] || now[flag]]);
    // Trying other answers after the right one takes nothing away.
    if (now === true) onto.set(key, true);
    else if (!before.right) onto.set(key, { ...before, ...now, ...Object.fromEntries(flags) });
  }
}

/** @param {HTMLElement} parent @param {string[]} headers @param {(string | number)[][]} rows */
export function addTable(parent, headers, rows) {
  const table = addElement(parent, "table");
  for (const cells of [headers, ...rows]) {
    const row = table.insertRow();
    for (const textContent of cells) addElement(row, cells === headers ? "th" : "td", { textContent });
  }
}

/** @param {{right: boolean, helped: boolean}} answer */
const isMissed = ({ right, helped }) => !right || helped;

/** @param {HTMLElement} parent */
export function addStanding(parent) {
  const answers = withIds("practice.");
  if (!answers.length) return;
  const rows = [...new Set(answers.map(({ topic }) => topic))].sort().map((topic) => {
    /** @param {(answer: any) => boolean} holds */
    const count = (holds) => answers.filter((answer) => answer.topic === topic && holds(answer)).length;
    const atOnce = count((answer) => !isMissed(answer) && !answer.retried);
    return [topic, count(() => true), atOnce, count((answer) => answer.hinted), count(isMissed)];
  });
  addTable(parent, ["Practice topic", "Tried", "Right at once", "With a hint", "To try again"], rows);
}

/** @param {HTMLElement} parent @param {{view: string}} data */
export function mountStanding(parent, { view }) {
  mountOnce(parent, view, (root) => {
    const fold = addElement(root, "details");
    const [summary, body] = [addElement(fold, "summary"), addElement(fold, "div")];
    // A record that has not changed is the same object, and there may be thousands.
    /** @type {[string, any][]} */
    let listed = [];
    const show = () => {
      const answers = localStore().all("practice.");
      const missed = answers.filter(([, answer]) => isMissed(answer));
      fold.hidden = !answers.length;
      summary.textContent = `Your standing: ${answers.length} tried, ${missed.length} to try again`;
      if (
        !fold.open ||
        (answers.length === listed.length && answers.every(([, answer], at) => answer === listed[at][1]))
      )
        return;
      listed = answers;
      body.replaceChildren();
      addStanding(body);
      addMissed(body, missed, view);
    };
    fold.ontoggle = show;
    localStore().watch(root, show);
  });
}

/** The text stays as it is if the server cannot be reached. @param {HTMLElement} element */
async function typeset(element) {
  const text = element.textContent ?? "";
  const html = text.includes("$") ? await ask("note", { kind: "text", text }).catch(() => null) : null;
  if (html !== null) setHtml(element, html);
}

/** @param {HTMLElement} parent @param {[id: string, answer: any][]} missed @param {string} view */
function addMissed(parent, missed, view) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  if (missed.length)
    addElement(parent, "p", { textContent: "A question comes back until you get it right without help." });
  for (const [id, { title, link, answer, right }] of missed
    .sort(([one], [other]) => compare(one, other))
    .slice(0, MOST_MISSED)) {
    const row = addElement(parent, "p", { className: "row" });
    addButton(row, "Try again", () => {
      localStore().amend(`practice.${id}`, { right: false, helped: false, retried: true });
      sync().post({ kind: "edit", view, value: link });
      scrollToTop();
    });
    const said = answer && !right ? ` You said: ${answer}` : "";
    typeset(addElement(row, "span", { textContent: `${title}.${said}` }));
  }
  if (missed.length > MOST_MISSED)
    addElement(parent, "p", { textContent: `${missed.length - MOST_MISSED} more follow as you get these right.` });
}
