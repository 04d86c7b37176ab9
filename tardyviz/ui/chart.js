// Draws a figure with Plotly.react, in the colours of Streamlit's current theme.
const GRID = "rgba(134, 142, 152, 0.25)";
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
  const axis = { ...lines, showgrid: false, title: { font: { size: 14 } } };
  return {
    font: { color: text, family },
    paper_bgcolor: background,
    plot_bgcolor: background,
    hoverlabel: { bgcolor: background, bordercolor: GRID, font: { color: text, family } },
    xaxis: { ...axis, zeroline: false },
    yaxis: { ...axis, showgrid: true },
  };
}

function draw(box) {
  const { data, layout } = JSON.parse(box.latest.data.figure);
  layout.template = { layout: themeOf(box) };
  layout.width = box.drawnWidth = box.clientWidth;
  return window.Plotly.react(box, data, layout, OPTIONS);
}

function listen(box) {
  box.on("plotly_click", ({ points: [point] }) => {
    const { data, setTriggerValue } = box.latest;
    if (data.clickable && point?.customdata != null) setTriggerValue("clicked", point.customdata);
  });
  const observer = new ResizeObserver(() => {
    if (!box.isConnected) {
      observer.disconnect();
      window.Plotly.purge(box);
    } else if (box.clientWidth && box.clientWidth !== box.drawnWidth) {
      draw(box);
    }
  });
  observer.observe(box);
}

export default async function (component) {
  const { data, parentElement } = component;
  const known = parentElement.querySelector("[role=figure]");
  const box = known ?? parentElement.appendChild(document.createElement("div"));
  box.setAttribute("role", "figure");
  box.setAttribute("aria-label", data.description);
  box.latest = component;
  await loadPlotly(data.library);
  if (!box.isConnected) return;
  const first = !box.on;
  draw(box);
  if (first) listen(box);
}
