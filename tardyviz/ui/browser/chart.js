// Draws a figure in the colours of Streamlit's current theme, and updates it in place.
// Streamlit's own chart is rebuilt whenever its figure changes, which flickers and is slow.
const GRID = "rgba(134, 142, 152, 0.25)";
const NARROW = 420;
const OPTIONS = {
  displaylogo: false,
  showTips: false,
  toImageButtonOptions: { format: "svg" },
  modeBarButtons: [["toImage", "zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d"]],
};
let loading;

function loadPlotly(address) {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: address });
    script.onload = resolve;
    script.onerror = () => {
      loading = undefined;
      reject(new Error("The chart library did not load. Reload the page."));
    };
    document.head.append(script);
  });
  return loading;
}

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

function look(box) {
  return `${box.clientWidth} ${getComputedStyle(box).getPropertyValue("--st-text-color")}`;
}

// A legend may reach over the left margin only if it begins there.
function widenLegend({ legend, margin, width }) {
  Object.assign(legend, { x: -(margin.l - 4) / (width - margin.l - margin.r), xanchor: "left" });
  legend.font = { size: 11 };
}

function draw(box) {
  const { data, layout } = JSON.parse(box.content);
  const first = !box.on;
  layout.template = { layout: themeOf(box) };
  // Left to itself, Plotly takes a see-through bar to lie on white.
  for (const trace of data) trace.textfont ??= { color: layout.template.layout.font.color };
  layout.width = box.clientWidth;
  if (layout.width < NARROW) widenLegend(layout);
  box.look = look(box);
  window.Plotly.react(box, data, layout, OPTIONS);
  if (first) listen(box);
}

function listen(box) {
  box.on("plotly_click", ({ points: [point] }) => {
    const { data, setTriggerValue } = box.component;
    if (data.clickable && point?.customdata != null) setTriggerValue("clicked", point.customdata);
  });
  const observer = new ResizeObserver(() => {
    if (!box.isConnected) {
      observer.disconnect();
      window.Plotly.purge(box);
    } else if (box.clientWidth && look(box) !== box.look) {
      draw(box);
    }
  });
  observer.observe(box);
}

export default async function (component) {
  await loadPlotly(component.data.library);
  const box = mount(component, draw);
  box.setAttribute("role", "figure");
  box.setAttribute("aria-label", component.data.description);
  if (look(box) !== box.look) draw(box);
}
