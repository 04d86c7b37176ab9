// The pages that were drawn ahead. One stands until the reader has done something that changes it.
// The messages that led to it stay in the outbox, so Python follows them all when it comes.
import { partsOf } from "./addresses.js";

/**
 * As `_page` of publishing/site.py writes it. `work` has the keys that the page reads, and `players`
 * the index at which each opens.
 * @typedef {Required<Pick<Drawn, "address" | "entry" | "title">> & {file: string, scope: string,
 *   work: string[], players: Record<string, number>}} Ahead
 * @typedef {Message & {route?: string, name?: string, mark?: Mark, marks?: Record<string, Mark | null>}} Sent
 * @typedef {[text: string, scope: string]} Mark
 */

const MOVES = ["open", "go", "return", "reload"];

/** @param {Sent} message */
export const isMove = ({ kind }) => MOVES.includes(kind);

/** @param {Sent} message */
export const isChange = (message) => !isMove(message) && !["step", "wait"].includes(message.kind);

/** @param {Sent} move @returns {[route: string, slug: string | null | undefined]} */
export function targetOf({ address, route = "", marks }) {
  if (address === undefined) return [route, marks?.stage?.[0]];
  const [named, given] = partsOf(address);
  return [named, given.get("stage")];
}

/**
 * A page's HTML and data. Null if the site has been published again, and a reload is under way.
 * @param {string} file
 */
export async function fetchAhead(file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (response.status === 404 && file !== "index.html") {
    await fetch("index.html", { cache: "reload" });
    return location.replace("index.html") ?? null;
  }
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (page.documentElement.dataset.folder !== document.documentElement.dataset.folder) return location.reload() ?? null;
  const root = /** @type {HTMLElement} */ (page.getElementById("site"));
  return { html: root.innerHTML, ahead: aheadIn(root) };
}

/** @param {HTMLElement} root @returns {Ahead} */
export const aheadIn = (root) => JSON.parse(root.dataset.ahead ?? "");

export class Standing {
  /** The values of the page's lesson. @type {Record<string, Mark | null>} */
  marks = {};
  /** Whether the last link says more than the page shows. */
  linked = false;
  /** Whether a change that Python has yet to see was made on the page. */
  changed = false;

  /** @param {Ahead} page @param {import("../../document/browser/sync.js").TabSync} sync */
  constructor(page, sync) {
    const { route } = page.entry;
    const [, usual] = partsOf(page.address);
    this.page = page;
    this.sync = sync;
    Object.assign(this.marks, sync.kept.document.places[route]);
    let [inLesson, onPage] = [false, false];
    for (const message of /** @type {Sent[]} */ (sync.kept.outbox)) {
      if (isMove(message)) {
        const [lesson, slug] = targetOf(message);
        inLesson = lesson === route;
        onPage = inLesson && (slug ?? usual.get("stage")) === usual.get("stage");
        this.linked = !onPage;
      }
      if (isChange(message)) this.changed ||= onPage;
      if (message.route === route)
        Object.assign(this.marks, message.marks, message.name && { [message.name]: message.mark });
      if (!inLesson || message.address === undefined) continue;
      if (message.kind === "open") this.marks = {};
      for (const [name, text] of partsOf(message.address)[1]) {
        if (usual.get(name) === text) continue;
        this.marks[name] = [text, page.scope];
        const isWork = page.work.some((key) => key.split("/").at(-1) === name);
        this.linked ||= isWork || usual.has(name) || (name in page.players && !/^[1-9]\d*$/.test(text));
      }
    }
  }

  /** Whether only Python can draw this page as the reader has it. */
  get needsPython() {
    const { page, sync } = this;
    const { values, offered, notice } = sync.kept.document;
    const isRead = (/** @type {string} */ name) => name in page.entry.marks || name.startsWith("_");
    const placed = Object.entries(this.marks).some(
      ([name, mark]) => mark && name !== "stage" && isRead(name) && !(name in page.players),
    );
    const worked = page.work.some((key) => key in values || sync.localStore.get(`work.${key}`) !== null);
    return this.linked || placed || worked || Boolean(notice) || Object.keys(offered).length > 0;
  }

  /** @param {string} name A player's. */
  indexOf(name) {
    const [text, scope] = this.marks[name] ?? [];
    return scope === this.page.scope && Number(text) >= 1 ? Number(text) - 1 : this.page.players[name];
  }

  /** @param {number} seen @returns {Drawn} */
  drawn(seen) {
    const { address, entry, title, players, scope } = this.page;
    const [marks, steps] = [{ ...entry.marks }, new URLSearchParams()];
    for (const [name, start] of Object.entries(players)) {
      if (this.indexOf(name) === start) continue;
      marks[name] = [String(this.indexOf(name) + 1), scope];
      steps.set(name, marks[name][0]);
    }
    const whole = steps.size ? `${address}&${steps}` : address;
    return { greeting: this.sync.greeting, seen, title, address: whole, entry: { ...entry, marks } };
  }
}
