// Turns what earlier releases left in the browser into today's records, before anything reads them.
// It imports nothing, so that today's scripts are free to change. The sets need a reader, and are
// upgraded by stored_tabs.py.
const RECORD = "tardyviz.kept.";
const TAB = "tardyviz.tab";
const PRIVATELY_SHOWN = /\/_((?:schedule|puzzle)\.shown)$/;

/** That a solution was shown stayed out of links, and so had a private name. @param {string} key */
const todaysKey = (key) => key.replace(PRIVATELY_SHOWN, "/$1");

/** @param {Record<string, unknown>} values */
const withTodaysKeys = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, text]) => [todaysKey(key), text]));

/** @param {Storage} storage @param {string} key @param {(record: any) => object} upgraded */
function rewrite(storage, key, upgraded) {
  const before = storage.getItem(key);
  const after = before && JSON.stringify(upgraded(JSON.parse(before)));
  if (after && after !== before) storage.setItem(key, after);
}

/** The old record goes first, which leaves room in a full storage. @param {string} from @param {string} to @param {string | null} text */
function replaceRecord(from, to, text) {
  localStorage.removeItem(from);
  if (text && localStorage.getItem(to) === null) localStorage.setItem(to, text);
}

function renameShownSolutions() {
  for (const key of Object.keys(localStorage)) {
    if (key.startsWith(`${RECORD}work.`) && PRIVATELY_SHOWN.test(key))
      replaceRecord(key, todaysKey(key), localStorage.getItem(key));
  }
  rewrite(localStorage, `${RECORD}changes`, (changes) => ({
    ...changes,
    earlier: changes.earlier.map(withTodaysKeys),
    offered: withTodaysKeys(changes.offered),
  }));
}

/** Only the lesson that was left last was noted, and not its stage. */
function noteTheLastStage() {
  /** @param {string} name */
  const record = (name) => JSON.parse(localStorage.getItem(RECORD + name) ?? "null");
  const route = record("last");
  const stopped = route ? JSON.stringify(`${route}/${record(`place.${route}`)?.stage?.[0] ?? ""}`) : null;
  if (route !== null) replaceRecord(`${RECORD}last`, `${RECORD}stopped`, stopped);
}

/** The tab's document held every answer to a practice question. */
function upgradeTheTab() {
  rewrite(sessionStorage, TAB, (tab) => {
    const { values, earlier, later, offered } = tab.document;
    const work = Object.entries(withTodaysKeys(values));
    /** @param {[string, unknown]} entry */
    const isAnswer = ([key]) => key.includes("//_answer.");
    const document = {
      ...tab.document,
      values: Object.fromEntries(work.filter((entry) => !isAnswer(entry))),
      earlier: earlier.map(withTodaysKeys),
      later: later.map(withTodaysKeys),
      offered: withTodaysKeys(offered),
      last: undefined,
    };
    return { ...tab, document, unstored: { ...tab.unstored, ...Object.fromEntries(work.filter(isAnswer)) } };
  });
}

export function upgradeStorage() {
  for (const step of [renameShownSolutions, noteTheLastStage, upgradeTheTab]) {
    try {
      step();
    } catch {
      // The storage is switched off or damaged, which those who read it report.
    }
  }
}
