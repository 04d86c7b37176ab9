// One figure on a page.
import { keeper } from "./elements.js";
import { drawFigure, loadPlotly, onPointClick } from "./plot.js";

/** @typedef {{content: string, description: string, view: string | null, library: string}} Chart */

/** @type {WeakMap<HTMLElement, {box: HTMLElement, component: Component<Chart>}>} */
const charts = new WeakMap();

/** @param {Component<Chart>} component */
export default async function (component) {
  const { data, parentElement } = component;
  await loadPlotly(data.library);
  let chart = charts.get(parentElement);
  if (!chart) {
    const made = (chart = { box: parentElement.appendChild(document.createElement("div")), component });
    charts.set(parentElement, made);
    made.box.setAttribute("role", "figure");
    onPointClick(made.box, (value) => {
      const { view } = made.component.data;
      if (view) keeper().post({ kind: "edit", view, value });
    });
  }
  chart.component = component;
  chart.box.setAttribute("aria-label", data.description);
  drawFigure(chart.box, JSON.parse(data.content));
}
