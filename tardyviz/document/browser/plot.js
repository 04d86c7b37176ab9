// Draws a figure in the colours of the current theme, and updates it in place.
// Streamlit's own chart is rebuilt whenever its figure changes, which flickers and is slow.
import { saveFigure } from "./figure_file.js";

const GRID = "rgba(134, 142, 152, 0.25)";
const NARROW = 420;
/** Points of one trace. A figure with no more shows everything as it is. */
const MOST_WITHOUT_ZOOM = 60;
const ZOOMING = ["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d"];

/** @type {WeakMap<HTMLElement, {text: string, look: string}>} */
const drawn = new WeakMap();

/** @type {Promise<unknown> | undefined} */
let library;

/** @param {string} src */
export function loadPlotly(src) {
  return (library ??= new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  }).catch((cause) => {
    library = undefined;
    throw new Error("The chart library did not load. Reload the page.", { cause });
  }));
}

/**
 * The rectangle that the axes span, and their ranges. There is none before the first drawing.
 * Plotly documents no way to learn the margins that it has chosen, so this reads one of its elements.
 * @param {HTMLElement & {layout?: Record<string, {range: number[]}>}} box
 */
export function axesOf(box) {
  const area = box.querySelector(".nsewdrag")?.getBoundingClientRect();
  return area?.width && box.layout ? { area, x: box.layout.xaxis.range, y: box.layout.yaxis.range } : null;
}

/** @param {HTMLElement} element */
function themeOf(element) {
  const style = getComputedStyle(element);
  const [text, background, family] = ["text-color", "background-color", "font"].map((name) =>
    style.getPropertyValue(`--st-${name}`).trim(),
  );
  const lines = { gridcolor: GRID, zerolinecolor: GRID, linecolor: GRID };
  const axis = { ...lines, showgrid: false, title: { font: { size: 14 }, standoff: 10 } };
  return {
    font: { color: text, family },
    paper_bgcolor: background,
    plot_bgcolor: background,
    hoverlabel: { bgcolor: background, bordercolor: GRID, font: { color: text, family } },
    xaxis: { ...axis, zeroline: false },
    yaxis: { ...axis, showgrid: true, ticklabelstandoff: 4 },
  };
}

/** @param {HTMLElement} box */
function lookOf(box) {
  return `${box.clientWidth} ${getComputedStyle(box).getPropertyValue("--st-text-color")}`;
}

/**
 * A legend may reach over the left margin only if it begins there.
 * @param {Figure["layout"]} layout
 */
function widenLegend({ legend, margin, width }) {
  Object.assign(legend, { x: -(margin.l - 4) / (width - margin.l - margin.r), xanchor: "left" });
  legend.font = { size: 11 };
}

/**
 * Plotly removes a point's label when it is empty, and does not bring it back for a later text.
 * @param {Figure["data"][number]} trace
 */
function keepEmptyLabels(trace) {
  if (!trace.mode?.includes("text")) return;
  /** @param {unknown} label */
  const filled = (label) => (label === 0 ? label : label || " ");
  trace.text = Array.isArray(trace.text) ? trace.text.map(filled) : filled(trace.text);
}

/** @param {HTMLElement} box @param {string} text */
function paint(box, text) {
  const look = lookOf(box);
  const resized = drawn.get(box)?.look !== look;
  drawn.set(box, { text, look });
  if (!box.clientWidth) return;
  // Parsed afresh, because Plotly writes into what it is given.
  const { data, layout } = /** @type {Figure} */ (JSON.parse(text));
  layout.template = { layout: themeOf(box) };
  // Left to itself, Plotly takes a see-through bar to lie on white.
  for (const trace of data) trace.textfont ??= { color: layout.template.layout.font.color };
  data.forEach(keepEmptyLabels);
  layout.width = box.clientWidth;
  if (layout.width < NARROW && !layout.meta?.onSlide) widenLegend(layout);
  if (resized || matchMedia("(prefers-reduced-motion)").matches) delete layout.transition;
  // The toolbar stands beside the axis title, and has room for zooming only there.
  const crowded = data.some((trace) => trace.x?.length > MOST_WITHOUT_ZOOM);
  const zooms = crowded && !layout.xaxis?.fixedrange && layout.width >= 520 && layout.margin.b >= 40;
  const options = {
    displaylogo: false,
    showTips: false,
    modeBarButtons: [
      [
        { name: "Save as SVG", icon: window.Plotly.Icons.camera, click: () => saveFigure(box) },
        ...(zooms ? ZOOMING : []),
      ],
    ],
  };
  window.Plotly.react(box, data, layout, options).then(() => {
    box.dispatchEvent(new Event("figuredrawn"));
  });
}

/**
 * Draws again when the box is resized, and fires "figuredrawn" on it after each drawing.
 * @param {HTMLElement} box @param {Figure} figure
 */
export function drawFigure(box, figure) {
  if (!drawn.has(box)) watchSize(box);
  const [before, text] = [drawn.get(box), JSON.stringify(figure)];
  box.style.height = `${figure.layout.height}px`;
  if (before?.text !== text || before.look !== lookOf(box)) paint(box, text);
}

/** @param {HTMLElement} box @param {Figure} figure */
export function holdsFigure(box, figure) {
  return drawn.get(box)?.text === JSON.stringify(figure);
}

/** @param {HTMLElement} box */
function watchSize(box) {
  const observer = new ResizeObserver(() => {
    const before = drawn.get(box);
    if (!box.isConnected) {
      observer.disconnect();
      drawn.delete(box);
      window.Plotly.purge(box);
    } else if (before && before.look !== lookOf(box)) {
      paint(box, before.text);
    }
  });
  observer.observe(box);
}

/**
 * Calls `action` with the `customdata` of a clicked point. Call this before the first drawing.
 * @param {HTMLElement} box @param {(data: unknown) => void} action
 */
export function onPointClick(box, action) {
  /** @param {{points: {customdata?: unknown}[]}} event */
  const clicked = ({ points: [point] }) => point?.customdata != null && action(point.customdata);
  const listen = () => /** @type {any} */ (box).on("plotly_click", clicked);
  box.addEventListener("figuredrawn", listen, { once: true });
}
