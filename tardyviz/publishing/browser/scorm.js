// The page that a course platform opens. It tells the platform, by SCORM 1.2, what happens in its frame.
// The site may reload there, which would end the platform's session if it were this page itself.

export {};

const MOST_SUSPENDED = 4096;
const LONGEST_ANSWER = 255;
/** Besides the teacher's own. Their marks and those of the whole course then fit into what is suspended. */
const MOST_QUESTIONS = 300;
const [READ, SOLVED, RIGHT, WRONG] = ["R", "S", "Y", "N"];

/** @typedef {import("../../document/browser/sync.js").TabSync} TabSync */

const frame = /** @type {HTMLIFrameElement} */ (document.querySelector("iframe"));
const notice = /** @type {HTMLElement} */ (document.querySelector("p"));
/** @type {{title: string, files: string[], core: string[] | null}} */
const { title, files, core } = JSON.parse(frame.dataset.settings ?? "");

/** In the windows around this one, or around the one that opened it. @param {any} from @returns {any} */
function findApi(from) {
  try {
    return from.API ?? findApi(from.parent === from ? from.opener : from.parent);
  } catch {
    // There is no further window, or it belongs to another origin.
    return null;
  }
}

/** FNV-1a. A list of names would not fit, and places in a list change with each upload. @param {string} name */
function digest(name) {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** @param {string} key “practice.TOPIC.SET.NUMBER.EDITION” */
function questionId(key) {
  const [, topic, set, number, edition] = key.split(".");
  return `${topic}_set${set}_question${number}_edition${edition}`;
}

class Reporter {
  /** What this session has told the platform. @type {Map<string, string>} */
  told = new Map();
  unsaved = false;
  started = Date.now();

  /** @param {any} api */
  constructor(api) {
    this.api = api;
    const [plan = "", ...marks] = this.get("cmi.suspend_data").split(" ");
    /** The digest of the teacher's questions, in the order in which the platform has them. */
    this.plan = plan;
    /** By the digest of a page's or a question's key. */
    this.marks = new Map(marks.map((mark) => [mark.slice(1), mark[0]]));
    /** Each keeps its place when another upload has other pages. */
    this.objectives = Array.from({ length: Number(this.get("cmi.objectives._count")) }, (_, index) =>
      this.get(`cmi.objectives.${index}.id`),
    );
    this.set("cmi.core.exit", "suspend");
  }

  /** @param {string} name */
  get(name) {
    return String(this.api.LMSGetValue(name) ?? "");
  }

  /** @param {string} name @param {string | number} value */
  set(name, value) {
    if (this.told.get(name) === String(value)) return;
    this.told.set(name, String(value));
    this.api.LMSSetValue(name, String(value));
    this.unsaved = true;
  }

  /** @param {string} key */
  markOf(key) {
    return this.marks.get(digest(key));
  }

  /** After each loading of the frame. @param {TabSync} sync */
  follow(sync) {
    const { localStore, outline } = sync;
    const pages = (outline.pages ?? []).filter(({ read, practice }) => read || practice);
    const questions = [...new Set(pages.flatMap(({ practice }) => practice ?? []))];
    const reading = pages.filter(({ route }) => route !== "practice").map(({ route, slug }) => `${route}/${slug}`);
    this.announce(questions);
    // On another computer, only the platform knows these.
    for (const name of reading) {
      if (this.markOf(name)) localStore.set(`read.${name}`, true);
      if (this.markOf(name) === SOLVED) localStore.set(`solved.${name}`, true);
    }
    localStore.watch(frame, () => {
      this.tellReading(reading, sync);
      for (const [name, answer] of localStore.all("practice.")) this.tellAnswer(`practice.${name}`, answer, questions);
      this.tellStanding([...(core ?? reading), ...questions], questions);
      this.save();
    });
  }

  /** The teacher's questions come first, so that each is one column of the platform's report. @param {string[]} questions */
  announce(questions) {
    const plan = digest(questions.join());
    for (const [index, key] of questions.entries()) {
      const [mark, at] = [this.markOf(key), `cmi.interactions.${index}`];
      this.set(`${at}.id`, questionId(key));
      this.set(`${at}.type`, "fill-in");
      if (plan === this.plan) continue;
      // Another upload may have had another question here.
      this.set(`${at}.student_response`, "");
      this.set(`${at}.result`, mark ? resultOf(mark) : "neutral");
    }
    this.plan = plan;
  }

  /** @param {string[]} reading @param {TabSync} sync */
  tellReading(reading, { localStore }) {
    for (const name of reading) {
      if (!this.objectives.includes(name)) this.objectives.push(name);
      const index = this.objectives.indexOf(name);
      if (localStore.get(`solved.${name}`)) this.marks.set(digest(name), SOLVED);
      else if (localStore.get(`read.${name}`) && !this.markOf(name)) this.marks.set(digest(name), READ);
      const mark = this.markOf(name);
      this.set(`cmi.objectives.${index}.id`, name);
      this.set(`cmi.objectives.${index}.status`, mark === SOLVED ? "passed" : mark ? "completed" : "not attempted");
    }
  }

  /**
   * Only the first answer counts, since a wrong one brings a hint and then the solution.
   * @param {string} key @param {{answer: string, right: boolean, hinted: boolean}} record @param {string[]} questions
   */
  tellAnswer(key, { answer, right, hinted }, questions) {
    if (this.markOf(key) || (!questions.includes(key) && this.results().length >= MOST_QUESTIONS)) return;
    const mark = right && !hinted ? RIGHT : WRONG;
    const index = questions.includes(key) ? questions.indexOf(key) : Number(this.get("cmi.interactions._count"));
    const at = `cmi.interactions.${index}`;
    this.marks.set(digest(key), mark);
    this.set(`${at}.id`, questionId(key));
    this.set(`${at}.type`, "fill-in");
    this.set(`${at}.student_response`, answer.slice(0, LONGEST_ANSWER));
    this.set(`${at}.result`, resultOf(mark));
  }

  results() {
    return [...this.marks.values()].filter((mark) => mark === RIGHT || mark === WRONG);
  }

  /** @param {string[]} required The keys of pages and questions. @param {string[]} questions */
  tellStanding(required, questions) {
    const results = questions.length ? questions.map((key) => this.markOf(key)) : this.results();
    if (results.some(Boolean)) {
      const right = results.filter((mark) => mark === RIGHT).length;
      this.set("cmi.core.score.min", 0);
      this.set("cmi.core.score.max", 100);
      this.set("cmi.core.score.raw", Math.round((100 * right) / results.length));
    }
    this.set("cmi.core.lesson_status", required.every((key) => this.markOf(key)) ? "completed" : "incomplete");
  }

  save() {
    const file = frame.contentWindow?.location.pathname.split("/").at(-1) ?? "";
    if (files.includes(file)) this.set("cmi.core.lesson_location", file);
    const marks = [...this.marks].map(([name, mark]) => mark + name);
    this.set("cmi.suspend_data", [this.plan, ...marks].join(" ").slice(0, MOST_SUSPENDED));
    if (!this.unsaved) return;
    this.unsaved = String(this.api.LMSCommit("")) !== "true";
    notice.textContent = this.unsaved
      ? "Your course platform did not take your progress. It is kept in this browser: open this activity again."
      : "Your course platform learns which pages you read, and your first answer to each question. Your notes stay here.";
  }

  finish() {
    // The format has hours up to 9999, and this has them up to 23.
    this.set("cmi.core.session_time", new Date(Date.now() - this.started).toISOString().slice(11, 19));
    this.save();
    this.api.LMSFinish("");
  }
}

/** @param {string} mark */
const resultOf = (mark) => (mark === RIGHT ? "correct" : "wrong");

const api = findApi(window);
if (api && String(api.LMSInitialize("")) === "true") {
  const report = new Reporter(api);
  // The students at one computer share an origin, and each upload has another path.
  frame.dataset.storage = `tardyviz[${JSON.stringify([report.get("cmi.core.student_id"), title])}].`;
  frame.onload = () => {
    const sync = frame.contentWindow?.tardyviz?.sync;
    if (sync) report.follow(sync);
  };
  window.addEventListener("pagehide", () => report.finish());
  window.addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  const stopped = report.get("cmi.core.lesson_location");
  frame.src = files.includes(stopped) ? stopped : "index.html";
} else {
  notice.textContent = "No course platform answers, so nothing is reported.";
  frame.src = "index.html";
}
