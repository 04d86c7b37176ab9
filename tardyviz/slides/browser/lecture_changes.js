// What the lecturer has changed in a lecture. The tab keeps it, and state/carrying.py carries it
// to the other cells about the same jobs or sets.
import { ask, textsNamedIn } from "../../document/browser/elements.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";

/**
 * @typedef {import("./slide_group.js").GroupLink} GroupLink
 * @typedef {{cell: string, before: string, after: string, longTexts: Record<string, string>}} Change
 *   `cell` is the link as the notebook has it.
 */

export class LectureChanges {
  /** @param {string} title The lecture's. */
  constructor(title) {
    this.name = `changes.${title}`;
    /** Replaced at each change, so that a group can tell whether it is behind. @type {Change[]} */
    this.log = keptInTab(this.name) ?? [];
  }

  /** @param {Change[]} log */
  keep(log) {
    this.log = log;
    keepInTab(this.name, log.length ? log : null);
  }

  /** A run of changes in one cell is one change. @param {string} cell @param {GroupLink} was @param {GroupLink} now */
  add(cell, was, now) {
    const last = this.log.at(-1);
    const goesOn = last?.cell === cell;
    const [before, after] = [(goesOn ? last.before : was.address) ?? "", now.address ?? ""];
    const longTexts = textsNamedIn(before + after, { ...last?.longTexts, ...was.longTexts, ...now.longTexts });
    const earlier = goesOn ? this.log.slice(0, -1) : this.log;
    this.keep(before === after ? earlier : [...earlier, { cell, before, after, longTexts }]);
  }

  /** @param {string} cell @param {GroupLink} plain Its link without any change. */
  async linkOf(cell, plain) {
    const { log } = this;
    const own = log.findLastIndex((change) => change.cell === cell);
    const address = own < 0 ? plain.address : log[own].after;
    const longTexts = Object.assign({}, plain.longTexts, ...log.map((change) => change.longTexts));
    const changes = log.slice(own + 1).map(({ before, after }) => ({ before, after }));
    const found = changes.length ? await ask("slides", { address, longTexts, changes }) : { address };
    return { address: found.address, longTexts };
  }
}
