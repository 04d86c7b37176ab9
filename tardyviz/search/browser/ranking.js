// Which entries answer a query, and in what order. It knows nothing of the page.

/**
 * @typedef {object} Entry
 * @property {string} kind "term", "prose", "note", a statement's kind, and so on.
 * @property {string} title
 * @property {string} text
 * @property {string[]} names A query that is one of these asks for just this entry.
 * @property {string} link To its stage.
 * @property {string} place That stage's title.
 * @property {string} [block] The name of its block, or a note's position.
 * @property {string} [quote] Its words on the page, where it has no name.
 * @property {boolean} [deeper]
 * @property {string} [book] A note's notebook.
 *
 * @typedef {{entry: Entry, names: string[], fields: string[][]}} Prepared
 */

const WORD = /[\p{L}\p{M}\p{N}_#']+/gu;
const FILLERS = new Set(
  "a an and are be by can define definition do does explain for how i in is it many mean means of on the to we what what's when which why with".split(
    " ",
  ),
);
/** Other books' words for ours. */
const SYNONYMS = new Map(
  Object.entries({
    thm: "theorem",
    lem: "lemma",
    obs: "observation",
    dp: "dynamic program",
    programming: "program",
    ilp: "milp",
    runtime: "running time",
    deadline: "due date",
    color: "colour",
    epsilon: "ε",
    recursion: "recurrence",
    edd: "earliest due date",
  }),
);
/** Of a word in the title, the text and the stage's title. */
const FIELD_WEIGHTS = [3, 1, 1];
/** @type {Record<string, number>} */
const KIND_WEIGHTS = { prose: 0.8, step: 0.7, definition: 1.15, theorem: 1.25, lemma: 1.15, "open question": 1.25 };

/** @param {string} word */
const stem = (word) => (word.length > 3 ? word.replace(/ies$/, "y").replace(/(?<!s)s$/, "") : word);

/** “$x_{T}$” has the word “x_t”, and “Lemma6” has two. @param {string} text */
export function wordsOf(text) {
  const bare = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\\(mathcal|text)|[{}\\]/g, "")
    .replace(/[′’]/g, "'")
    .replace(/(\p{L}{3})(\d)/gu, "$1 $2");
  return (bare.match(WORD) ?? []).map(stem).flatMap((word) => SYNONYMS.get(word)?.split(" ") ?? word);
}

/** @param {string} text */
function keywordsOf(text) {
  const words = wordsOf(text);
  const telling = words.filter((word) => !FILLERS.has(word) && !FILLERS.has(`${word}s`));
  return telling.length ? telling : words;
}

/** @param {Entry} entry @returns {Prepared} */
export const prepare = (entry) => ({
  entry,
  names: entry.names.map((name) => keywordsOf(name).join(" ")),
  fields: [entry.title, entry.text, entry.place].map(wordsOf),
});

/** By one letter more, fewer or other, or two that changed places. @param {string} one @param {string} other */
function isSlip(one, other) {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const [rest, others] = [one.slice(at), other.slice(at)];
  const swapped = rest[1] + rest[0] + rest.slice(2);
  return [rest, rest.slice(1)].includes(others.slice(1)) || [rest.slice(1), swapped].includes(others);
}

/** The known words that a typed one may stand for, and how likely. @param {string} typed @param {Set<string>} known */
function readingsOf(typed, known) {
  const readings = new Map([[typed, 1]]);
  for (const word of known) {
    if (word === typed || /^\d/.test(typed)) continue;
    if (word.startsWith(typed) && (typed.length > 2 || !known.has(typed))) readings.set(word, 0.7);
    else if (word.length > 3 && typed.startsWith(word)) readings.set(word, 0.5);
    else if (typed.length > 3 && !known.has(typed) && isSlip(typed, word)) readings.set(word, 0.6);
  }
  return readings;
}

/** @param {string[][]} fields @param {Map<string, number>} readings */
function strengthIn(fields, readings) {
  return fields.reduce((sum, words, at) => {
    const best = words.reduce((most, word) => Math.max(most, readings.get(word) ?? 0), 0);
    // A word says more about a short field.
    return sum + best * FIELD_WEIGHTS[at] * (1 + 1 / Math.sqrt(words.length + 1));
  }, 0);
}

/**
 * The best first, and one for each block. `marked` has the words that were found.
 * @param {string} query @param {Prepared[]} all
 */
export function rank(query, all) {
  const words = [...new Set(keywordsOf(query))];
  const known = new Set(all.flatMap(({ fields }) => fields.flat()));
  const readings = words.map((word) => readingsOf(word, known));
  const strengths = all.map(({ fields }) => readings.map((each) => strengthIn(fields, each)));
  const rarities = words.map((_, at) => Math.log(1 + all.length / (1 + strengths.filter((it) => it[at]).length)));
  const [phrase, symbol] = [wordsOf(query).join(" "), query.replace(/[${}\s]/g, "")];
  /** @param {string} name */
  const isAskedFor = (name) => {
    const parts = name.split(" ");
    return parts.length === words.length && parts.every((part, at) => readings[at].has(part));
  };
  const scored = all.map(({ entry, names, fields }, index) => {
    const found = strengths[index].filter(Boolean).length / words.length;
    let score = strengths[index].reduce((sum, strength, at) => sum + strength * rarities[at], 0) * found ** 2;
    if (words.length > 1 && fields.some((field) => ` ${field.join(" ")} `.includes(` ${phrase} `))) score *= 1.6;
    if (names.some(isAskedFor)) score = (score + 10) * (names.includes(words.join(" ")) ? 6 : 2);
    // The paper's x_T is not its x_t.
    if (entry.kind === "term" && entry.names.includes(symbol)) score *= 3;
    score *= (KIND_WEIGHTS[entry.kind] ?? 1) * (entry.deeper ? 0.6 : 1);
    return { entry, score: found > 0.5 || names.some(isAskedFor) ? score : 0 };
  });
  const sorted = scored.filter(({ score }) => score > 0).sort((one, other) => other.score - one.score);
  const seen = new Set();
  const hits = sorted
    .map(({ entry }) => entry)
    .filter(({ link, book, block, quote }) => seen.size < seen.add(`${link} ${book} ${block || quote}`).size);
  return { hits, marked: new Set(readings.flatMap((each) => [...each.keys()])) };
}
