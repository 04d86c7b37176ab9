// A published site. It stands where Streamlit does in the app: sync.js reports to it, and it answers
// with a page that was drawn ahead or, once that no longer does, with one from publishing/session.py.
import { watchContents } from "../../app/browser/contents.js";
import { TabSync } from "../../app/browser/sync.js";
import { addElement, saveBytes } from "../../document/browser/elements.js";
import { LiveView } from "../../document/browser/live.js";
import { loadPlotly, repaintFigures } from "../../document/browser/plot.js";
import { MOUNTS, startKeeping } from "../../notebook/browser/mounts.js";
import { mountSearchButton } from "../../search/browser/button.js";
import { mountPresentButton } from "../../slides/browser/loading.js";
import { Addresses } from "./addresses.js";
import { aheadIn, fetchAhead, isChange, isMove, Standing, targetOf } from "./ahead.js";
import { call, startPython, usePython } from "./python.js";
import { Status } from "./status.js";

/**
 * As `_own_files` of publishing/site.py writes them.
 * @typedef {{outline: Outline, plotly: string, python: {address: string, bytes: number}, ignored: string}} Settings
 */

const CONTROLS = "main :is([data-drag], [data-steps], [data-chart], .control, .toggle, button[data-action])";
const html = document.documentElement;

/** @param {string} name */
const ownFile = (name) => `${html.dataset.folder}/${name}`;

/** Asks publishing/calls.py, which first needs the teacher's selection. @param {string} name @param {unknown} argument */
async function python(name, argument) {
  let reply = await call(name, argument);
  if (reply.unopened) {
    await call("open", await (await fetch(ownFile("selection.json"))).json());
    reply = await call(name, argument);
  }
  if (reply.error) throw new Error(reply.error);
  return reply.value;
}

/** In place of the app's routes. @param {string} route @param {Blob | object} body */
async function ask(route, body) {
  if (!(body instanceof Blob)) return python("ask", { route, text: JSON.stringify(body) });
  const reader = new FileReader();
  reader.readAsDataURL(body);
  await new Promise((done) => (reader.onloadend = done));
  return python("ask", { route, base64: String(reader.result).split(",")[1] ?? "" });
}

class Site {
  /** Of sync.js, until Python has had it. @type {object | null} */
  report = null;
  asking = false;
  /** Once Python has drawn a page, it draws them all. */
  alive = false;
  /** The last change that the reader has made here. */
  acted = 0;
  /** @type {Standing | undefined} */
  standing;
  mounted = false;

  /** @param {HTMLElement} root @param {Settings} settings */
  constructor(root, { outline, plotly, python: source, ignored }) {
    this.root = root;
    this.plotly = plotly;
    this.ignored = new RegExp(`^(${ignored})$`);
    this.ahead = aheadIn(root);
    this.scope = this.ahead.scope;
    this.addresses = new Addresses(outline.pages ?? []);
    this.status = new Status(() => this.sync.send());
    this.sync = new TabSync(this, { ...outline, index: ownFile("search.json") }, this.addresses);
    this.view = new LiveView(root, this.listener());
    usePython({ ...source, address: new URL(source.address, location.href).href }, (state) => {
      this.status.show(state);
      // Its file is gone if the site has been published again.
      if (state.phase === "failed") fetchAhead(this.ahead.file).catch(() => {});
    });
  }

  /** @returns {import("../../document/browser/live.js").LiveListener} */
  listener() {
    const { sync, plotly } = this;
    const route = () => sync.history.page?.entry?.route ?? "";
    /** @type {typeof MOUNTS} */
    const mounts = { ...MOUNTS, search: mountSearchButton, present: mountPresentButton, link: mountLink };
    return {
      act: (view, value) =>
        (this.acted = sync.post({ kind: "edit", topic: typeof value === "string" ? view : undefined, view, value })),
      typed: (view, value) => {
        this.acted = sync.note({ kind: "edit", topic: view, view, value });
        startPython().catch(() => {});
      },
      download: (name) => this.download(name).catch((error) => this.status.fail(error.message)),
      mount: (element, data) => mounts[data.part](element, { ...data, library: plotly }),
      plotly: () => loadPlotly(plotly),
      steps: {
        indexOf: ({ name, index }, seen) => {
          const step = sync.history.steps.get(`${route()} ${name}`);
          if (step && step.serial > seen && step.mark[1] === this.scope) return Number(step.mark[0]) - 1;
          return this.standing?.indexOf(name) ?? index;
        },
        reached: ({ name, start }, index) =>
          sync.history.step({ route: route(), name, mark: [String(index + 1), this.scope], usual: index === start }),
        more: (name, wanted) => this.withPython().then(() => python("steps", { name, wanted })),
      },
    };
  }

  /** Done once Python has the tab. */
  withPython() {
    const page = this.sync.caughtUp();
    this.askPython();
    return this.alive ? page : this.drawnByPython;
  }

  /** @type {() => void} */
  onAlive = () => {};
  drawnByPython = new Promise((done) => (this.onAlive = () => done(null)));

  /** @param {string} name */
  async download(name) {
    await this.withPython();
    const file = await python("download", name);
    if (file)
      saveBytes(
        file.name,
        Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0)),
      );
  }

  /** What sync.js calls. @param {string} _ @param {any} report */
  setStateValue(_, report) {
    this.report = report;
    if (this.alive || this.sync.kept.outbox.some(isChange)) this.askPython();
    if (!this.alive) this.showAhead().catch(() => this.status.fail("This page could not be fetched."));
  }

  async showAhead() {
    const { sync } = this;
    const move = sync.kept.outbox.findLast(isMove);
    if (!move) return;
    const { file } = this.addresses.pageAt(...targetOf(move));
    const fetched = file === this.ahead.file ? { html: null, ahead: this.ahead } : await fetchAhead(file);
    if (!fetched || this.alive || move !== sync.kept.outbox.findLast(isMove)) return;
    if (!this.asking) this.status.hide();
    const standing = new Standing((this.ahead = fetched.ahead), sync, this.ignored);
    if (standing.needsPython) this.askPython();
    // Whoever waits for a change waits on, and a link keeps what the page does not show.
    const seen = this.asking ? move.serial - Number(standing.needsPython) : sync.sent;
    if (move.serial === this.arrived) return sync.follow(standing.drawn(seen));
    [this.arrived, this.standing] = [move.serial, standing];
    this.show(fetched.html, { ...standing.drawn(seen), scope: this.ahead.scope }, move.serial);
    this.root
      .querySelector('[data-order="undo"]')
      ?.setAttribute("aria-disabled", String(!sync.kept.document.earlier.length));
    // They would show other jobs or answers than those that a change is about to meet.
    for (const control of this.root.querySelectorAll(CONTROLS)) {
      control.toggleAttribute("inert", standing.needsPython || standing.changed);
    }
  }

  arrived = 0;

  async askPython() {
    if (this.asking) return;
    this.asking = true;
    try {
      while (this.report) {
        await startPython();
        const { report } = this;
        const { answer, page } = await python("respond", report);
        if (this.report === report) this.report = null;
        if (page) [this.alive, this.standing] = [true, undefined];
        this.sync.receive({ data: answer, setStateValue: (name, next) => this.setStateValue(name, next) });
        // A page from before the reader's last change would put its control back for a moment.
        const isLast = !this.report || page?.seen >= Math.max(this.acted, this.sync.history.moved);
        if (page && isLast) this.show(page.html, page, page.seen);
        if (page) this.onAlive();
      }
      this.status.hide();
    } catch (error) {
      this.status.fail(`${/** @type {Error} */ (error).message} What you have done is kept.`);
    }
    this.asking = false;
  }

  /** @param {string | null} markup @param {Drawn & {scope: string}} page @param {number} seen */
  show(markup, page, seen) {
    const before = this.root.querySelector("main");
    this.scope = page.scope;
    document.title = page.title ?? document.title;
    this.sync.history.page ??= page;
    this.view.show(markup, seen).catch((error) => this.status.fail(error.message));
    this.sync.follow(page);
    const main = /** @type {HTMLElement} */ (this.root.querySelector("main"));
    if (main !== before && !this.sync.history.presenting)
      Object.assign(main, { tabIndex: -1 }).focus({ preventScroll: true });
  }
}

/** The link to the page, to copy. @param {HTMLElement} parent */
function mountLink(parent) {
  const field = parent.querySelector("input") ?? addElement(parent, "input", { ariaLabel: "Link", readOnly: true });
  const fold = /** @type {HTMLDetailsElement} */ (parent.closest("details"));
  fold.ontoggle = () => (field.value = location.href);
  field.onfocus = () => field.select();
  setTimeout(() => (field.value = location.href));
}

/** Figures take their colours and their width when they are drawn. */
function followTheMedium() {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintFigures);
  for (const type of ["beforeprint", "afterprint"]) {
    window.addEventListener(type, () => {
      html.toggleAttribute("data-printing", type === "beforeprint");
      repaintFigures();
    });
  }
}

function watchMenus() {
  /** @param {EventTarget | null} target */
  const closeBut = (target) => {
    for (const menu of document.querySelectorAll(".tools details[open]")) {
      if (!(target instanceof Node && menu.contains(target))) menu.removeAttribute("open");
    }
  };
  window.addEventListener("keydown", ({ key }) => key === "Escape" && closeBut(null));
  window.addEventListener("click", ({ target }) => {
    closeBut(target);
    if (target instanceof Element && target.matches("[data-print]")) print();
  });
}

/** @param {Settings} settings */
export function startSite(settings) {
  const site = new Site(/** @type {HTMLElement} */ (document.getElementById("site")), settings);
  window.tardyviz = { sync: site.sync, ask };
  startKeeping(site.sync);
  watchContents();
  watchMenus();
  followTheMedium();
  site.sync.greet("drawn ahead");
}
