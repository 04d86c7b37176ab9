// A published site. It stands where Streamlit does in the app: sync.js reports to it, and it answers
// with a page that was drawn ahead or, once that no longer does, with one from publishing/session.py.
import { watchContents } from "../../document/browser/contents.js";
import { TabSync } from "../../document/browser/sync.js";
import { saveBytes } from "../../document/browser/elements.js";
import { LiveView } from "../../document/browser/live.js";
import { followTheMedium, loadPlotly } from "../../document/browser/plot.js";
import { completeView } from "../../notebook/browser/keeping.js";
import { MOUNTS, startKeeping } from "../../notebook/browser/mounts.js";
import { mountSearchButton } from "../../search/browser/button.js";
import { mountPresentButton } from "../../slides/browser/loading.js";
import { Addresses } from "./addresses.js";
import { aheadIn, fetchAhead, isChange, isMove, Standing, targetOf } from "./ahead.js";
import { ask, askPython, ownFile, PythonError } from "./asking.js";
import { startPython, usePython } from "./python.js";
import { Status } from "./status.js";
import { mountLink, watchTools } from "./tools.js";
import { WaitingChanges } from "./waiting.js";

/**
 * As `_own_files` of publishing/site.py writes them.
 * @typedef {{outline: Outline, plotly: string, python: {address: string, bytes: number}}} Settings
 */

const CONTROLS = "main :is([data-drag], [data-steps], [data-chart], .control, .toggle, button[data-action])";
/** For Python to draw the next page, before that drawn ahead stands in for it. */
const PATIENCE_MS = 400;
const AS_PUBLISHED = `<aside class="warning as-published" role="note">This is the page as it was published. Your own work, or what your link asks for, follows once Python has started.</aside>`;

class Site {
  /** Of sync.js, until Python has had it. @type {object | null} */
  report = null;
  reporting = false;
  wantsPython = false;
  /** Once Python has drawn a page, it follows every message. */
  alive = false;
  /** @type {(value?: unknown) => void} */
  onAlive = () => {};
  whenAlive = new Promise((done) => (this.onAlive = done));
  /** The messages with the reader's last change, and with the move to the page drawn ahead. */
  acted = 0;
  arrived = 0;
  /** @type {Standing | undefined} */
  standing;

  /** @param {HTMLElement} root @param {Settings} settings */
  constructor(root, { outline, plotly, python }) {
    this.root = root;
    this.ahead = aheadIn(root);
    this.scope = this.ahead.scope;
    // The front page has another name, and some servers drop “.html”.
    history.replaceState(history.state, "", this.ahead.file + location.search + location.hash);
    this.addresses = new Addresses(outline.pages ?? []);
    this.status = new Status(() => this.sync.send());
    this.sync = new TabSync(this, { ...outline, index: ownFile("search.json") }, this.addresses);
    this.waiting = new WaitingChanges(this.sync);
    this.view = new LiveView(root, this.listener(plotly));
    usePython({ ...python, address: new URL(python.address, location.href).href }, (state) =>
      state.phase === "failed" ? this.fail(new Error(state.words)) : this.status.show(state),
    );
  }

  /** @param {string} library Plotly's address. @returns {import("../../document/browser/live.js").LiveListener} */
  listener(library) {
    const { sync } = this;
    const route = () => sync.history.page?.entry?.route ?? "";
    /** @type {typeof MOUNTS} */
    const mounts = { ...MOUNTS, search: mountSearchButton, present: mountPresentButton, link: mountLink };
    return {
      act: (view, value) => (this.acted = sync.post({ kind: "edit", view, value })),
      typed: (view, value) => {
        this.acted = sync.note({ kind: "edit", topic: view, view, value });
        if (!this.alive) this.showAhead().then(startPython).catch(this.fail);
      },
      download: (name) => this.download(name).catch(this.fail),
      mount: (element, data) => mounts[data.part](element, { ...data, library }),
      plotly: () => loadPlotly(library),
      steps: {
        indexOf: ({ name, index }, seen) =>
          sync.history.stepSince(seen, route(), name, this.scope) ?? this.standing?.indexOf(name) ?? index,
        reached: ({ name, start }, index) =>
          sync.history.step({ route: route(), name, mark: [String(index + 1), this.scope], usual: index === start }),
        more: (name, wanted) => this.withPython().then(() => askPython("steps", { name, wanted })),
      },
    };
  }

  /** Done once Python has the tab. */
  withPython() {
    this.reportToPython();
    return this.whenAlive;
  }

  /** Null if nothing waits for Python. A failure ends the wait too, so that notes can always be saved. */
  behind() {
    if (!this.sync.kept.outbox.some(isChange) && this.alive === this.wantsPython) return null;
    const followed = startPython().then(() => this.withPython());
    return followed.then(() => this.sync.caughtUp()).catch(() => {});
  }

  /** @param {string} name */
  async download(name) {
    await Promise.all([this.sync.caughtUp(), this.withPython()]);
    const file = await askPython("download", name);
    if (!file) return;
    const bytes = Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
    saveBytes(file.name, bytes);
  }

  /** What sync.js calls. @param {string} _ @param {any} report */
  setStateValue(_, report) {
    this.report = report;
    if (this.wantsPython || this.sync.kept.outbox.some(isChange)) this.reportToPython();
    if (this.alive) setTimeout(() => this.showAhead().catch(() => {}), PATIENCE_MS);
    else this.showAhead().catch(() => this.status.fail("That page could not be fetched."));
  }

  async showAhead() {
    const { sync, root } = this;
    if (!this.alive) this.waiting.store();
    const move = sync.kept.outbox.findLast(isMove);
    if (!move) return;
    const { file } = this.addresses.pageAt(...targetOf(move));
    const isOnShow = file === this.ahead.file && (!this.alive || this.standing);
    const fetched = isOnShow ? { html: null, ahead: this.ahead } : await fetchAhead(file);
    if (!fetched || move !== sync.kept.outbox.findLast(isMove)) return;
    const standing = new Standing(fetched.ahead, sync);
    if (this.alive && (standing.needsPython || sync.kept.outbox.some(isChange))) return;
    this.ahead = fetched.ahead;
    const [needsPython, isNew] = [standing.needsPython, move.serial !== this.arrived];
    if (needsPython) this.reportToPython();
    else if (!this.wantsPython) this.status.hide();
    // The entry has the place from before the change, which a reload or Back would bring back.
    if (standing.changed) history.replaceState({ going: true }, "", file);
    const waits = needsPython || standing.changed;
    const page = { ...standing.drawn(waits ? move.serial - 1 : sync.sent), scope: this.ahead.scope };
    if (!isNew) return sync.follow(page);
    [this.arrived, this.standing] = [move.serial, standing];
    this.show(fetched.html, page, move.serial);
    root.querySelector('[data-order="undo"]')?.setAttribute("aria-disabled", `${!sync.kept.document.earlier.length}`);
    // They show other jobs or answers than those that a change would meet.
    for (const control of root.querySelectorAll(CONTROLS)) control.toggleAttribute("inert", waits);
    root.querySelector(".as-published")?.remove();
    if (waits) root.querySelector("[data-stack=headline]")?.insertAdjacentHTML("afterend", AS_PUBLISHED);
  }

  async reportToPython() {
    if (this.reporting) return;
    this.reporting = this.wantsPython = true;
    try {
      while (this.report) {
        await startPython();
        const { report } = this;
        const { answer, page, kept = [] } = await this.status.during(askPython("respond", report));
        if (this.report === report) this.report = null;
        if (page) [this.alive, this.standing] = [true, undefined];
        this.sync.receive({ data: answer, setStateValue: (name, next) => this.setStateValue(name, next) });
        for (const [cell, view] of kept) completeView(cell, view);
        if (this.waiting.written) this.waiting.store();
        // A page from before the reader's last change would put its control back for a moment.
        const isLast = !this.report || page?.seen >= Math.max(this.acted, this.sync.history.moved);
        if (page && isLast) this.show(page.html, page, page.seen);
        if (page) this.onAlive();
      }
    } catch (error) {
      if (error instanceof PythonError) this.dropLastChange(error);
      else this.fail(/** @type {Error} */ (error));
    }
    this.reporting = false;
  }

  /** Every new Python would be given it again, and fail again. @param {Error} error */
  dropLastChange(error) {
    const { kept } = this.sync;
    const last = kept.outbox.findLast(isChange);
    if (!last) return this.fail(error);
    kept.outbox.splice(kept.outbox.indexOf(last), 1, { kind: "wait", serial: last.serial });
    this.sync.store();
    if (this.waiting.written) this.waiting.store();
    return this.status.fail(`${error.message} Your last change was not made.`);
  }

  /** @param {string | null} html @param {Drawn & {scope: string}} page @param {number} seen */
  show(html, page, seen) {
    const before = this.root.querySelector("main");
    this.scope = page.scope;
    document.title = page.title ?? document.title;
    this.sync.follow(page);
    this.view.show(html, seen).catch(this.fail);
    if (this.root.querySelector("code-cell")) import("./code_cell.js").catch(this.fail);
    const main = this.root.querySelector("main");
    if (main !== before && !this.sync.history.presenting) main?.focus({ preventScroll: true });
  }

  /** A file may be gone because the site has been published again, and then the page reloads. @param {Error} error */
  fail = (error) => {
    this.status.fail(`${error.message} What you have done is kept.`);
    fetchAhead(this.ahead.file).catch(() => {});
  };
}

/** @param {Settings} settings */
export function startSite(settings) {
  const site = new Site(/** @type {HTMLElement} */ (document.getElementById("site")), settings);
  window.tardyviz = { sync: site.sync, ask };
  startKeeping(site.sync);
  watchContents();
  watchTools(() => site.behind());
  followTheMedium();
  site.sync.greet("drawn ahead");
}
