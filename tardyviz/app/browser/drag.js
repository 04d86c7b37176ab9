// The component for a figure with pieces on it. See ui/drag_component.py.
import { DragView } from "./drag_view.js";
import { keeper } from "./elements.js";
import { loadPlotly } from "./plot.js";

/** @type {WeakMap<HTMLElement, DragView>} */
const dragViews = new WeakMap();

/** @param {Component<import("./drag_view.js").DragData & {library: string}>} component */
export default async function ({ data, parentElement }) {
  await loadPlotly(data.library);
  const view =
    dragViews.get(parentElement) ??
    new DragView(parentElement, data, (name, value) => keeper().post({ kind: "edit", view: name, value }));
  dragViews.set(parentElement, view);
  view.update(data);
}
