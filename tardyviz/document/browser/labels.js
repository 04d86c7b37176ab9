// Fits a figure's labels to its width before Plotly draws it, so that none is cut, tiny or on another.
// It only changes the figure's own properties. A label that has no room at all moves into the hover.
import { placeLabels } from "./label_places.js";
import { hasName, LINE_HEIGHT, wrapped } from "./label_text.js";

/**
 * @typedef {import("./label_text.js").Box} Box
 * @typedef {import("./label_text.js").Wording} Wording
 * @typedef {import("./label_text.js").Wordings} Wordings
 * @typedef {import("./label_places.js").Label} Label
 * @typedef {Record<string, any>} Part  A trace, an axis or an annotation.
 * @typedef {{area: Box, x: number[], y: number[]}} Axes  Their rectangle within the figure, and their ranges.
 * @typedef {{area: Box, x: (value: any) => number, y: (value: any) => number, size: number}} Sheet
 */

const ROW_NAMES_SHARE = 0.42;
const ROW_NAMES_MOST = 260;
const ROW_NAMES_GAP = 14;
const TICK_GAP = 5;
const TURNED_TICK_MOST = 64;
const BAR_PADDING = 3;
const SPACE_WIDTH = 0.2;
const SIDES = ["left", "center", "right"];
const LEVELS = ["top", "middle", "bottom"];

/** Plotly takes one value, or one for each point. @type {(value: any, index: number) => any} */
const at = (value, index) => (Array.isArray(value) ? value[index] : value);

/** @type {(left: number, top: number, wording: {width: number, height: number}) => Box} */
const boxAt = (left, top, { width, height }) => ({ left, top, right: left + width, bottom: top + height });

/** @type {(axis: Part, range: number[], from: number, to: number) => (value: any) => number} */
function scale({ type }, [first, last], from, to) {
  return (value) =>
    from + (((type === "log" ? Math.log10(value) : (value ?? NaN)) - first) / (last - first)) * (to - from);
}

/** What decides the margins: the rows' names, the legend and the axis title. @param {Figure} figure @param {Wordings} words */
export function fitMargins({ data, layout }, words) {
  const { xaxis, yaxis, margin, width } = layout;
  if (yaxis.ticktext) {
    const most = Math.floor(Math.min(ROW_NAMES_SHARE * width, ROW_NAMES_MOST));
    const room = most - ROW_NAMES_GAP;
    /** @type {Wording[]} */
    const names = yaxis.ticktext.map((/** @type {string} */ text) => words.within(text, yaxis.tickfont.size, room));
    yaxis.ticktext = names.map(({ text }) => text);
    // Figures that ask for the same margin get the same, so that their axes stay in line.
    margin.l = Math.max(Math.min(margin.l, most), ...names.map((name) => Math.ceil(name.width) + ROW_NAMES_GAP));
  }
  for (const trace of data.filter(({ name }) => hasName(name))) {
    trace.name = words.within(trace.name, layout.font.size, width / 3).text;
  }
  const title = xaxis.title?.text;
  const room = width - Math.abs(margin.l - margin.r);
  if (title && words.sized(title, layout.font.size).width > room) xaxis.title.text = wrapped(title);
}

/** @param {Figure} figure @param {Wordings} words @param {Axes} axes */
export function fitLabels({ data, layout }, words, { area, x, y }) {
  /** @type {Sheet} */
  const sheet = {
    area,
    x: scale(layout.xaxis, x, area.left, area.right),
    y: scale(layout.yaxis, y, area.bottom, area.top),
    size: layout.font.size,
  };
  const written = data.filter(({ text }) => text);
  const bars = written.filter(({ type, textposition }) => type === "bar" && textposition === "inside");
  const points = written.filter(({ mode }) => mode?.includes("text"));
  const labels = [
    ...rowLabels(layout.yaxis, sheet, words),
    ...tickLabels(layout, sheet, words),
    // The bar that is drawn last lies on top.
    ...bars.reverse().flatMap((trace) => traceLabels(trace, sheet, words, barPlaces)),
    ...(layout.annotations ?? []).flatMap((/** @type {Part} */ note) => noteLabels(note, sheet, words)),
    ...points.flatMap((trace) => traceLabels(trace, sheet, words, trace.meta?.windows ? windowPlaces : pointPlaces)),
  ];
  for (const trace of bars) Object.assign(trace, { constraintext: "none", textangle: 0 });
  placeLabels(labels, { left: -1, top: -1, right: layout.width + 1, bottom: layout.height + 1 });
}

/** A label that Plotly places. @param {Box} box @returns {Label} */
const fixed = (box, drop = () => {}) => ({ places: () => [{ ...box, take() {} }], drop });

/** @param {Part} axis @param {Sheet} sheet @param {Wordings} words @returns {Label[]} */
function rowLabels({ ticktext = [], tickvals, tickfont }, { area, y }, words) {
  return ticktext.map((/** @type {string} */ text, /** @type {number} */ index) => {
    const wording = words.sized(String(text), tickfont.size);
    return fixed(boxAt(area.left - 5 - wording.width, y(tickvals[index]) - wording.height / 2, wording));
  });
}

/**
 * Names are shortened to their columns, and of times only every second or third is written if need be.
 * Other columns that are too narrow are turned.
 * @param {Figure["layout"]} layout @param {Sheet} sheet @param {Wordings} words @returns {Label[]}
 */
function tickLabels({ xaxis: axis, width }, { area, x }, words) {
  if (!axis.ticktext || axis.visible === false) return [];
  /** @type {number[]} */
  const places = axis.tickvals.map(x);
  const pitch = Math.min(width, ...places.slice(1).map((place, index) => Math.abs(place - places[index])));
  /** @type {Wording[]} */
  const ticks = axis.ticktext.map((/** @type {string} */ text) =>
    words.within(text, axis.tickfont.size, pitch - TICK_GAP),
  );
  const needs = ticks.slice(1).map((tick, index) => (tick.width + ticks[index].width) / 2 + TICK_GAP);
  const every = Math.ceil(Math.max(1, ...needs) / pitch);
  const isTime = axis.type === "linear";
  if (every > 1 && !isTime) {
    /** @param {string} text */
    const turned = (text) => words.within(text.replaceAll("<br>", ", "), axis.tickfont.size, TURNED_TICK_MOST).text;
    Object.assign(axis, { ticktext: axis.ticktext.map(turned), tickangle: 90 });
    return [];
  }
  axis.ticktext = ticks.map(({ text }, index) => (isTime && index % every ? "" : text));
  axis.tickangle = 0;
  return ticks.flatMap((tick, index) => {
    const top = axis.side === "top" ? area.top - 3 - tick.height : area.bottom + 3;
    return axis.ticktext[index] ? [fixed(boxAt(places[index] - tick.width / 2, top, tick))] : [];
  });
}

/**
 * @callback Places
 * @param {Part} trace @param {number} index @param {Sheet} sheet @param {(wrapping?: boolean, other?: string) => Iterable<Wording>} choices
 * @returns {Iterable<Box & Wording & {position?: string, x?: number}>}
 */

/** @param {Part} trace @param {Sheet} sheet @param {Wordings} words @param {Places} placesOf @returns {Label[]} */
function traceLabels(trace, sheet, words, placesOf) {
  /** @type {(value: any) => any[]} */
  const spread = (value) => Array.from(trace.x, (_, index) => at(value, index));
  const whole = spread(trace.text).map((text) => String(text ?? ""));
  // Plotly removes a point's label when it is empty, and does not bring it back for a later text.
  trace.text = whole.map((text) => text || " ");
  trace.textfont = { ...trace.textfont, size: spread(trace.textfont?.size ?? sheet.size) };
  if (trace.mode) trace.textposition = spread(trace.textposition ?? "middle center");

  const keepInHover = () => trace.hoverinfo === "skip" && Object.assign(trace, { hoverinfo: "text", hovertext: whole });
  return whole.flatMap((text, index) => {
    if (!text.trim() || Number.isNaN(sheet.x(trace.x[index]) + sheet.y(trace.y[index]))) return [];
    const choices = (wrapping = false, other = text) => words.choices(other, trace.textfont.size[index], wrapping);
    function* places() {
      for (const place of placesOf(trace, index, sheet, choices)) {
        const take = () => {
          [trace.text[index], trace.textfont.size[index]] = [place.text, place.size];
          if (place.position) trace.textposition[index] = place.position;
          if (place.x !== undefined) trace.x[index] = place.x;
          if (hasName(text)) keepInHover();
        };
        yield { ...place, take };
      }
    }
    function drop() {
      trace.text[index] = " ";
      keepInHover();
    }
    return [{ places, drop }];
  });
}

/** @type {Places} */
function* barPlaces(trace, index, { area, x, y }, choices) {
  const [base, half] = [at(trace.base, index) ?? 0, (at(trace.width, index) ?? 0.8) / 2];
  const [left, right] = [Math.max(x(base), area.left), Math.min(x(base + trace.x[index]), area.right)];
  const [middle, thickness] = [y(trace.y[index]), Math.abs(y(half) - y(-half))];
  const side = ["start", "middle", "end"].indexOf(trace.insidetextanchor ?? "end");
  const padding = side === 1 ? 1 : BAR_PADDING;
  for (const wording of right - left > 2 * padding ? choices(true) : []) {
    const spare = right - left - 2 * padding - wording.width;
    // Letters are lower than their type's size.
    if (spare < 0 || wording.height - 0.25 * wording.size > thickness) continue;
    yield { ...wording, ...boxAt(left + padding + (side * spare) / 2, middle - wording.height / 2, wording) };
  }
}

/** A window's label stands within it or beside it, and never across its end. At worst it is its last word. @type {Places} */
function* windowPlaces(trace, index, { x, y }, choices) {
  const [[first, last], own, whole] = [trace.meta.windows[index], trace.x[index], trace.text[index]];
  const gap = trace.marker.size / 1.6 + 1;
  for (const text of [whole, whole.replace(/\S+ (?=\S)/, "")]) {
    for (const [side, time] of [own, last, first].entries()) {
      for (const wording of choices(false, text)) {
        const left = side < 2 ? x(time) + gap : x(time) - gap - wording.width;
        const box = boxAt(left, y(trace.y[index]) - wording.height / 2, wording);
        const position = side < 2 ? "middle right" : "middle left";
        if (side || box.right <= x(last)) yield { ...wording, ...box, x: time, position };
      }
    }
  }
}

/**
 * A point's label tries the other sides, then a line further out, and then the other levels.
 * One within its marker stays there.
 * @type {Places}
 */
function* pointPlaces(trace, index, { x, y }, choices) {
  const radius = trace.mode.includes("markers") ? (at(trace.marker?.size, index) ?? 6) / 2 : 0;
  const gap = radius && radius / 0.8 + 1;
  const [level, side] = trace.textposition[index].split(" ");
  const [ownLevel, ownSide] = [LEVELS.indexOf(level), SIDES.indexOf(side)];
  /** @param {number} own */
  const nearest = (own) => [0, 1, 2].sort((one, other) => Math.abs(one - own) - Math.abs(other - own));
  const isCentred = ownLevel === 1 && ownSide === 1;
  const rows = nearest(ownLevel).flatMap((down) =>
    down === 1
      ? [[down, 0]]
      : [
          [down, 0],
          [down, 1],
        ],
  );
  for (const wording of choices()) {
    for (const [down, lines] of isCentred && radius ? [[1, 0]] : rows) {
      for (const across of isCentred && radius ? [1] : nearest(ownSide)) {
        if (radius && !isCentred && down === 1 && across === 1) continue;
        const left = x(trace.x[index]) + (across - 1) * gap + ((across - 2) * wording.width) / 2;
        const rise = (down - 1) * (gap + lines * LINE_HEIGHT * wording.size);
        const top = y(trace.y[index]) + rise + ((down - 2) * wording.height) / 2;
        const text = !lines ? wording.text : down ? ` <br>${wording.text}` : `${wording.text}<br> `;
        const box = boxAt(left, top, wording);
        // Spaces that keep it off its point may meet those of a neighbour.
        if (/^\s/.test(wording.text)) box.left += SPACE_WIDTH * wording.size;
        if (/\s$/.test(wording.text)) box.right -= SPACE_WIDTH * wording.size;
        yield { ...wording, ...box, text, position: `${LEVELS[down]} ${SIDES[across]}` };
      }
    }
  }
}

/** An annotation shortens its names, and then moves a little. @param {Part} note @param {Sheet} sheet @param {Wordings} words @returns {Label[]} */
function noteLabels(note, { area, x, y, size }, words) {
  const left = note.xref === "paper" ? area.left + note.x * (area.right - area.left) : x(note.x);
  const top = note.yref === "paper" ? area.bottom + note.y * (area.top - area.bottom) : y(note.y);
  if (note.showarrow !== false || !note.text || Number.isNaN(left + top)) return [];
  /** On paper, Plotly anchors it at the nearer edge. @type {(anchor: number, ref: string, share: number) => number} */
  const anchored = (anchor, ref, share) =>
    anchor >= 0 ? anchor : ref === "paper" ? Math.round(1.5 * (2 * share - 1) * 0.99) + 1 : 1;
  const across = anchored(SIDES.indexOf(note.xanchor), note.xref, Math.min(Math.max(note.x, 0), 1));
  const down = anchored(LEVELS.indexOf(note.yanchor), note.yref, 1 - Math.min(Math.max(note.y, 0), 1));
  const { text, font, xshift = 0, yshift = 0 } = note;
  const shifts = [
    [0, 0],
    [0, 8],
    [0, -8],
    [12, 0],
    [-12, 0],
    [0, 18],
    [0, -18],
    [28, 0],
    [-28, 0],
  ];
  function* places() {
    for (const [right, up] of shifts) {
      for (const wording of words.choices(text, font?.size ?? size, true)) {
        // Its frame lies a little beyond the letters.
        const outer = { width: wording.width + 4, height: wording.height + (note.bgcolor ? 8 : 4) };
        const box = boxAt(
          left + xshift + right - (across * outer.width) / 2,
          top - yshift - up - (down * outer.height) / 2,
          outer,
        );
        const moved = { xshift: xshift + right, yshift: yshift + up };
        yield {
          ...box,
          take: () => Object.assign(note, moved, { text: wording.text, font: { ...font, size: wording.size } }),
        };
      }
    }
  }
  return [{ places, drop: () => Object.assign(note, { text: "…", hovertext: text }) }];
}
