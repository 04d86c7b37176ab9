// “Use these jobs, or sets, throughout”. See notebook/throughout.py.
import { withIds } from "./books.js";
import { ask } from "../../document/browser/elements.js";
import { unnamedWork } from "./format.js";

/** The reader's jobs and sets: those in hand, and the named ones. @returns {import("./books.js").Named[]} */
export const ownSubjects = () => [...unnamedWork(), ...withIds("named.")].filter(({ kind }) => kind !== "gadget");

/**
 * Changes nothing. It gives the views' new fields by id, and what to tell the reader.
 * @param {{link?: string, long_texts?: Record<string, string>}} source
 * @param {import("./books.js").Cell[]} views @param {(words: string) => void} tell
 */
export async function withSubjectOf(source, views, tell) {
  /** @type {Map<string, object>} */
  const changed = new Map();
  const unfit = [];
  for (const [at, view] of views.entries()) {
    tell(`Trying view ${at + 1} of ${views.length}…`);
    const pair = [source, view].map(({ link, long_texts }) => ({ kind: "view", link, long_texts }));
    const answer = await ask("notebook/throughout", pair);
    if (answer.link) changed.set(view.id, answer);
    if (answer.unfit) unfit.push(`“${view.title || "Untitled"}”`);
  }
  const words = [
    `Changed ${changed.size} of ${views.length} views.`,
    changed.size && "Remarks may still name the old numbers.",
    unfit.length && `These would not show their point, and stay as they were: ${unfit.join(", ")}.`,
  ];
  return { changed, words: words.filter(Boolean).join(" ") };
}
