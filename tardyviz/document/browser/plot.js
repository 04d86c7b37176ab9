// Draws a figure in the colours of the current theme, and updates it in place.
// Streamlit's own chart is rebuilt whenever its figure changes, which flickers and is slow.
import { saveFigure } from "./figure_file.js";
import { Wordings } from "./label_text.js";
import { fitLabels, fitMargins } from "./labels.js";

const GRID = "rgba(134, 142, 152, 0.25)";
const NARROW = 420;
/** Points of one trace. A figure with no more shows everything as it is. */
const MOST_WITHOUT_ZOOM = 60;
const ZOOMING = ["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d"];

/** @type {WeakMap<HTMLElement, {text: string, look: string}>} */
const drawn = new WeakMap();

/**
 * The axes that Plotly last made of those that were planned, so that the next step is drawn only once.
 * @type {WeakMap<HTMLElement, Map<string, import("./labels.js").Axes>>}
 */
const outcomes = new WeakMap();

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

/** The axes as drawn, in the figure's own pixels, which a slide enlarges. @param {HTMLElement} box */
function drawnAxes(box) {
  const [axes, corner] = [axesOf(box), box.getBoundingClientRect()];
  if (!axes) return undefined;
  const scale = corner.width / box.clientWidth;
  const [left, right] = [axes.area.left, axes.area.right].map((x) => Math.round((x - corner.left) / scale));
  const [top, bottom] = [axes.area.top, axes.area.bottom].map((y) => Math.round((y - corner.top) / scale));
  return { ...axes, area: { left, top, right, bottom } };
}

/** The axes, unless Plotly widens a margin. @param {Figure["layout"]} layout */
function plannedAxes({ margin, width, height, xaxis, yaxis }) {
  const area = { left: margin.l, top: margin.t, right: width - margin.r, bottom: height - margin.b };
  return { area, x: xaxis.range ?? [], y: yaxis.range ?? [] };
}

/**
 * The figure in the box's theme and width, with its labels fitted to the axes.
 * @param {HTMLElement} box @param {string} text @param {import("./labels.js").Axes} [axes]
 */
function laidOut(box, text, axes) {
  // Parsed afresh, because Plotly writes into what it is given.
  const figure = /** @type {Figure} */ (JSON.parse(text));
  const { data, layout } = figure;
  layout.template = { layout: themeOf(box) };
  const { color, family } = layout.template.layout.font;
  // Left to itself, Plotly takes a see-through bar to lie on white.
  for (const trace of data) trace.textfont ??= { color };
  layout.width = box.clientWidth;
  const words = new Wordings(layout, family);
  fitMargins(figure, words);
  if (layout.width < NARROW && !layout.meta?.onSlide) widenLegend(layout);
  const planned = JSON.stringify(plannedAxes(layout));
  fitLabels(figure, words, axes ?? outcomes.get(box)?.get(planned) ?? plannedAxes(layout));
  return { data, layout, planned };
}

/** A zoom changes what fits on the bars. @param {HTMLElement} box */
function refitBars(box) {
  const { data } = laidOut(box, drawn.get(box)?.text ?? "", drawnAxes(box));
  const bars = data.filter(({ constraintext }) => constraintext);
  const changes = { text: bars.map(({ text }) => text), textfont: bars.map(({ textfont }) => textfont) };
  const indices = bars.map((trace) => data.indexOf(trace));
  if (bars.length) window.Plotly.restyle(box, changes, indices);
}

/** @param {HTMLElement} box @param {string} text */
async function paint(box, text) {
  const current = { text, look: lookOf(box) };
  const resized = drawn.get(box)?.look !== current.look;
  drawn.set(box, current);
  if (!box.clientWidth) return;
  const { data, layout, planned } = laidOut(box, text);
  const first = JSON.stringify([data, layout]);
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
  await window.Plotly.react(box, data, layout, options);
  const axes = drawn.get(box) === current && drawnAxes(box);
  if (axes && (outcomes.has(box) || JSON.stringify(axes) !== planned)) {
    outcomes.set(box, new Map([[planned, structuredClone(axes)]]));
    const again = laidOut(box, text, axes);
    if (JSON.stringify([again.data, again.layout]) !== first) {
      await window.Plotly.react(box, again.data, { ...again.layout, transition: undefined }, options);
    }
  }
  box.dispatchEvent(new Event("figuredrawn"));
}

/**
 * Draws again when the box is resized, and fires "figuredrawn" on it after each drawing.
 * @param {HTMLElement} box @param {Figure} figure
 */
export function drawFigure(box, figure) {
  if (!drawn.has(box)) {
    watchSize(box);
    onPlotly(box, "plotly_relayout", (change) => Object.keys(change).join().includes("range") && refitBars(box));
  }
  const [before, text] = [drawn.get(box), JSON.stringify(figure)];
  box.style.height = `${figure.layout.height}px`;
  if (before?.text !== text || before.look !== lookOf(box)) paint(box, text);
}

function repaintFigures() {
  for (const box of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".js-plotly-plot"))) {
    const before = drawn.get(box);
    if (before && before.look !== lookOf(box)) paint(box, before.text);
  }
}

/** For a page with theme.css. Figures take their colours and their width when they are drawn. */
export function followTheMedium() {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintFigures);
  for (const type of ["beforeprint", "afterprint"]) {
    window.addEventListener(type, () => {
      document.documentElement.toggleAttribute("data-printing", type === "beforeprint");
      repaintFigures();
    });
  }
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
  onPlotly(box, "plotly_click", clicked);
}

/** A box has Plotly's events only once it is drawn. @type {(box: any, name: string, action: (event: any) => void) => void} */
function onPlotly(box, name, action) {
  box.addEventListener("figuredrawn", () => box.on(name, action), { once: true });
}
