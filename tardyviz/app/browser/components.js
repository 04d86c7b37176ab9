// What each of Streamlit's components does, whenever its data changes. See app/components.py.
import { DragView } from "../../document/browser/drag_view.js";
import { addElement, sync } from "../../document/browser/elements.js";
import { drawFigure, loadPlotly, onPointClick } from "../../document/browser/plot.js";
import { upgradeStorage } from "../../migrations/browser/storage.js";
import { MOUNTS, startKeeping } from "../../notebook/browser/mounts.js";
import { mountSearchButton } from "../../search/browser/button.js";
import { mountSummary } from "../../search/browser/summary.js";
import { mountPresentButton } from "../../slides/browser/loading.js";
import { watchContents } from "../../document/browser/contents.js";
import { mountPlayer } from "./player_batches.js";
import { keyOf, partAround, shareTheme } from "./streamlit.js";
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

/** @typedef {{id: string, content: string, description: string, view: string | null, library: string}} Chart */

/** @type {WeakMap<HTMLElement, {box: HTMLElement, component: Component<Chart>}>} */
const charts = new WeakMap();

/** @param {Component<Chart>} component */
async function mountChart(component) {
  const { data, parentElement } = component;
  parentElement.id = data.id;
  await loadPlotly(data.library);
  let chart = charts.get(parentElement);
  if (!chart) {
    const made = (chart = { box: addElement(parentElement, "div"), component });
    charts.set(parentElement, made);
    made.box.setAttribute("role", "figure");
    onPointClick(made.box, (value) => {
      const { view } = made.component.data;
      if (view) sync().post({ kind: "edit", view, value });
    });
  }
  chart.component = component;
  chart.box.setAttribute("aria-label", data.description);
  drawFigure(chart.box, JSON.parse(data.content));
}

/** @type {WeakMap<HTMLElement, DragView>} */
const dragViews = new WeakMap();

/** @param {Component<import("../../document/browser/drag_view.js").DragData & {id: string, library: string}>} component */
async function mountDragView({ data, parentElement }) {
  parentElement.id = data.id;
  await loadPlotly(data.library);
  const view =
    dragViews.get(parentElement) ??
    new DragView(parentElement, data, (name, value) => sync().post({ kind: "edit", view: name, value }));
  dragViews.set(parentElement, view);
  view.update(data);
}

export default {
  sync: receiveAnswer,
  /** @param {Component<{id: string}>} component */
  anchor: ({ data, parentElement }) => {
    // Streamlit reuses the element for the next stage's block.
    const part = partAround(parentElement);
    if (part && keyOf(part).endsWith(`-${data.id}`)) part.id = data.id;
  },
  chart: mountChart,
  drag: mountDragView,
  player: mountPlayer,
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
