// What each of Streamlit's components does, whenever its data changes. See app/components.py.
import { DragView } from "../../document/browser/drag_view.js";
import { addElement, sync } from "../../document/browser/elements.js";
import { chartIn } from "../../document/browser/live.js";
import { loadPlotly } from "../../document/browser/plot.js";
import { upgradeStorage } from "../../migrations/browser/storage.js";
import { MOUNTS, startKeeping } from "../../notebook/browser/mounts.js";
import { mountSearchButton } from "../../search/browser/button.js";
import { mountSummary } from "../../search/browser/summary.js";
import { mountPresentButton } from "../../slides/browser/loading.js";
import { watchContents } from "../../document/browser/contents.js";
import { ServerPlayer } from "./player_batches.js";
import { shareTheme } from "./streamlit.js";
import { TabSync } from "../../document/browser/sync.js";

let started = false;

/** All that lasts as long as the page. @param {Component<import("../../document/browser/sync.js").Answer>} component @param {Outline} outline */
function start(component, outline) {
  started = true;
  upgradeStorage();
  addElement(document.head, "link", { rel: "stylesheet", href: new URL("./page.css", import.meta.url).href });
  const made = new TabSync(component, outline);
  startKeeping(made);
  shareTheme(made.history.base, Object.keys(outline.lessons));
  watchContents();
}

/** Comes first in each run of the page. @param {Component<import("../../document/browser/sync.js").Answer>} component */
function receiveAnswer(component) {
  // The server was upgraded under an open page, which still runs the scripts from before.
  if (!started && window.tardyviz) return location.reload();
  if (!started && component.data.outline) start(component, component.data.outline);
  sync().receive(component);
}

/** @param {string} view @param {unknown} value */
const act = (view, value) => sync().post({ kind: "edit", view, value });

/** @typedef {{update(data: any, component: Component<any>): unknown, close?(): void}} FigureView */

/** @type {WeakMap<HTMLElement, FigureView>} */
const views = new WeakMap();

/** A component whose view is made once, when Plotly has come. @param {(first: Component<any>) => FigureView} make */
function figure(make) {
  return async (/** @type {Component<{id: string, library: string}>} */ component) => {
    const { data, parentElement } = component;
    parentElement.id = data.id;
    await loadPlotly(data.library);
    if (!parentElement.isConnected) return undefined;
    const view = views.get(parentElement) ?? make(component);
    views.set(parentElement, view);
    view.update(data, component);
    // Streamlit also calls this for a run that a newer one has overtaken.
    return () => parentElement.isConnected || view.close?.();
  };
}

export default {
  sync: receiveAnswer,
  chart: figure(({ parentElement }) => chartIn(parentElement, act)),
  drag: figure(({ parentElement, data }) => new DragView(parentElement, data, act)),
  player: figure((component) => new ServerPlayer(component, act)),
  /** @param {Component<{library: string}>} component */
  present: ({ data, parentElement }) => mountPresentButton(parentElement, data),
  /** @param {Component<unknown>} component */
  search: ({ parentElement }) => mountSearchButton(parentElement),
  summary: mountSummary,
  /** @param {Component<{part: string}>} component */
  mount: ({ data, parentElement }) => void MOUNTS[data.part](parentElement, data),
  /** Comes last in each run of the page. @param {Component<Drawn>} component */
  drawn: ({ data }) => sync().follow(data),
};
