// “Use these jobs, or sets, throughout”. See notebook/throughout.py.
import { withIds } from "./books.js";
import { ask } from "../../document/browser/elements.js";
import { unnamedWork } from "./format.js";

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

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
  /** The titles, by the reason. @type {Map<string, string[]>} */
  const refused = new Map();
  const recounted = [];
  let others = 0;
  for (const [at, view] of views.entries()) {
    tell(`Trying view ${at + 1} of ${views.length}…`);
    const pair = [source, view].map(({ link, long_texts }) => ({ kind: "view", link, long_texts }));
    const { unfit, steps, ...fields } = await ask("notebook/throughout", pair);
    const title = `“${view.title || "Untitled"}”`;
    if (unfit) refused.set(unfit, [...(refused.get(unfit) ?? []), title]);
    else if (fields.link) changed.set(view.id, fields);
    else others++;
    if (steps?.length) recounted.push(`${title} ${steps.join(" and ")}`);
  }
  const words = [
    `Changed ${counted(changed.size, "view")}.`,
    others && `${counted(others, "other")} had these already, or no use for them.`,
    changed.size && "Remarks may still name the old numbers.",
    recounted.length && `The number of steps has changed, so check those that you show: ${recounted.join("; ")}.`,
    ...[...refused].map(([reason, titles]) => `${titles.join(", ")} cannot use them: ${reason}.`),
  ];
  return { changed, words: words.filter(Boolean).join(" ") };
}
