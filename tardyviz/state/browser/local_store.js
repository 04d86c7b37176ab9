// What the browser keeps for good. Each record has a key of its own in localStorage, and is read
// afresh before it is changed, so that tabs do not overwrite one another.
/** Begins every key. A published site has its own, since several may share an origin. */
export const OURS = document.documentElement.dataset.storage ?? "tardyviz.";
const RECORDS = `${OURS}kept.`;
const CLEARED = `${OURS}cleared`;

/** What the reader would miss most, and what the page says it has kept. */
export const WRITTEN = /^(cell|named|book|code)\./;

/** Fires "change" after a change in any tab, and "trouble" when `trouble` has changed. */
export class LocalStore extends EventTarget {
  /** What the storage has not taken. It is tried again with each change. @type {Map<string, string | null>} */
  unkept = new Map();
  /** By prefix and name, so that a change does not read thousands of records again. @type {Map<string, Map<string, any>>} */
  lists = new Map();
  /** @type {"" | "full" | "off"} */
  trouble = "";
  /** When everything was last cleared. */
  cleared = "";
  announcing = false;
  askedToPersist = false;
  closed = false;

  constructor() {
    super();
    try {
      this.cleared = localStorage.getItem(CLEARED) ?? "";
    } catch {
      this.trouble = "off";
    }
    window.addEventListener("storage", ({ key, newValue }) => {
      if (key === CLEARED && newValue) this.restart();
      else if (key === null || key.startsWith(RECORDS)) this.announce(key?.slice(RECORDS.length));
    });
  }

  /** @param {string} key @returns {any} */
  get(key) {
    try {
      return JSON.parse((this.unkept.has(key) ? this.unkept.get(key) : localStorage.getItem(RECORDS + key)) ?? "null");
    } catch {
      return null;
    }
  }

  /** @param {string} prefix @returns {[name: string, record: any][]} Named without the prefix, and not to be changed. */
  all(prefix) {
    if (!this.lists.has(prefix)) {
      const stored =
        this.trouble === "off" ? [] : Object.keys(localStorage).filter((key) => key.startsWith(RECORDS + prefix));
      this.lists.set(prefix, new Map());
      for (const key of [...stored.map((each) => each.slice(RECORDS.length)), ...this.unkept.keys()]) this.relist(key);
    }
    return [...(this.lists.get(prefix) ?? [])];
  }

  /** @param {string} key */
  relist(key) {
    for (const [prefix, list] of this.lists) {
      if (!key.startsWith(prefix)) continue;
      const record = this.get(key);
      if (record === null) list.delete(key.slice(prefix.length));
      else list.set(key.slice(prefix.length), record);
    }
  }

  /** @param {string} key @param {unknown} record Null removes it. */
  set(key, record) {
    const text = JSON.stringify(record ?? null);
    if (this.closed || text === JSON.stringify(this.get(key))) return;
    this.unkept.set(key, text === "null" ? null : text);
    this.store(key);
    this.announce(key);
    // Firefox asks the reader, so not before there is something to lose. Plain HTTP has no `storage`.
    if (WRITTEN.test(key) && !this.askedToPersist) navigator.storage?.persist();
    this.askedToPersist ||= WRITTEN.test(key);
  }

  /** @param {string} key @param {object} fields */
  update(key, fields) {
    this.set(key, { ...this.get(key), ...fields });
  }

  /** Like `update`, but leaves a record that another tab has removed. @param {string} key @param {object} fields */
  amend(key, fields) {
    if (this.get(key)) this.update(key, fields);
  }

  /** @param {string} key */
  store(key) {
    const text = this.unkept.get(key);
    try {
      if (text == null) localStorage.removeItem(RECORDS + key);
      else localStorage.setItem(RECORDS + key, text);
      this.unkept.delete(key);
    } catch {
      // It stays in `unkept`, which `announce` reports.
    }
  }

  /** @param {string} [changed] The record's key. Without one, all may have changed. */
  announce(changed) {
    if (changed === undefined) this.lists.clear();
    else this.relist(changed);
    if (this.announcing) return;
    this.announcing = true;
    queueMicrotask(() => {
      this.announcing = false;
      if (this.trouble !== "off") {
        for (const key of [...this.unkept.keys()]) this.store(key);
        const [before, now] = [this.trouble, (this.trouble = this.unkept.size ? "full" : "")];
        if (before !== now) this.dispatchEvent(new Event("trouble"));
      }
      this.dispatchEvent(new Event("change"));
    });
  }

  /**
   * Calls `show` now, and after each change for as long as the element is on the page.
   * @param {Element} element @param {() => void} show
   */
  watch(element, show) {
    const changed = () => (element.isConnected ? show() : this.removeEventListener("change", changed));
    this.addEventListener("change", changed);
    show();
  }

  /**
   * The same, but only when what `read` gives has changed, so that buttons keep the focus.
   * @template Shown
   * @param {Element} element @param {() => Shown} read @param {(shown: Shown) => void} show
   */
  watchFor(element, read, show) {
    let before = "";
    this.watch(element, () => {
      const shown = read();
      const now = JSON.stringify(shown);
      if (now !== before) show(shown);
      before = now;
    });
  }

  /** For a shared computer. The other tabs start afresh too. */
  clear() {
    if (this.trouble !== "off") {
      for (const key of Object.keys(localStorage)) if (key.startsWith(OURS)) localStorage.removeItem(key);
      localStorage.setItem(CLEARED, String(Date.now()));
    }
    this.restart();
  }

  restart() {
    this.closed = true;
    this.unkept.clear();
    location.replace(window.tardyviz?.sync.history.urlOf("./") ?? "./");
  }
}
