// Fits a figure to a slide, which is drawn small and then enlarged as a whole.

// On a screen of 1280×720 these come to 24 and 20 pixels.
const LEAST_TEXT = 14;
const LEAST_TICK = 12;
const LEAST_ROW = 15;
const MARGINS = 56;
const TWO_LINES = 40;
const MOST_STRETCH = 1.4;

/** @param {string} name @param {any} value */
function legible(name, value) {
  if (!name.endsWith("font") || typeof value?.size !== "number") return value;
  return { ...value, size: name === "tickfont" ? LEAST_TICK : Math.max(value.size, LEAST_TEXT) };
}

/**
 * A short title of the lower axis moves into the left margin, and the margins shrink to what they hold.
 * They must suffice, or Plotly draws twice.
 * @param {Figure} figure
 */
function tighten({ data, layout }) {
  const { xaxis, margin, annotations = [] } = layout;
  const title = xaxis.title?.text;
  const hasLegend = layout.showlegend !== false && data.some(({ showlegend }) => showlegend);
  if (!layout.title && xaxis.side !== "top" && !annotations.length) margin.t = Math.min(margin.t, hasLegend ? 36 : 10);
  // Long labels, such as dates, may be turned, and then need more room.
  const hasDates = /\d:\d/.test(String(xaxis.ticktext));
  if (!title || hasDates || xaxis.side === "top" || 8 * title.length + 14 > margin.l) return;
  Object.assign(xaxis, { title: undefined, automargin: false });
  margin.b = String(xaxis.ticktext).includes("<br>") ? 38 : 22;
  const corner = { xref: "paper", yref: "paper", x: 0, y: 0, xanchor: "right", yanchor: "top", xshift: -10, yshift: 1 };
  layout.annotations = [...annotations, { ...corner, text: title, showarrow: false, font: { size: LEAST_TEXT } }];
}

/** The least height at which its rows' names stay apart. @param {Figure} figure */
export function heightNeeded({ layout: { yaxis } }) {
  return MARGINS + LEAST_ROW * (yaxis.ticktext?.length ?? 0);
}

/** @param {Figure} figure @param {number} height The most that it may take. @returns {Figure} */
export function slideFigure(figure, height) {
  const { data, layout } = /** @type {Figure} */ (JSON.parse(JSON.stringify(figure), legible));
  tighten({ data, layout });
  layout.height = Math.floor(Math.min(height, MOST_STRETCH * layout.height));
  const { yaxis } = layout;
  if (yaxis.ticktext && layout.height < TWO_LINES * yaxis.ticktext.length) {
    yaxis.ticktext = yaxis.ticktext.map((/** @type {string} */ name) => name.replaceAll("<br>", " "));
  }
  layout.meta = { ...layout.meta, onSlide: true, leastSize: LEAST_TEXT };
  return { data, layout };
}

/**
 * Shortens the names in a table beside the figure as the figure would, until the table fits.
 * @param {HTMLElement} box @param {Figure | undefined} figure
 */
export function shortenNames(box, figure) {
  if (box.scrollWidth <= box.clientWidth + 1) return;
  /** @type {[string, string[]][]} */
  const names = Object.entries(figure?.layout.meta?.names ?? {});
  names.sort(([one], [other]) => other.length - one.length);
  const cells = [...box.querySelectorAll(":is(td, th):not(:has(*)), :is(td, th) > strong:not(:has(*))")].flatMap(
    (cell) => {
      // Both are escaped alike.
      const [whole, known] = [cell.innerHTML, names.find(([name]) => cell.innerHTML.includes(name))];
      if (known) cell.setAttribute("title", cell.textContent ?? "");
      return known ? [{ cell, whole, name: known[0], forms: known[1] }] : [];
    },
  );
  for (let level = 0; level < cells[0]?.forms.length && box.scrollWidth > box.clientWidth + 1; level++) {
    for (const { cell, whole, name, forms } of cells) cell.innerHTML = whole.replace(name, () => forms[level]);
  }
}
