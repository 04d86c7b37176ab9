// The plane of a drawn figure: between its times and rows, and pixels. Also times as text.
import { axesOf } from "./plot.js";

/**
 * @typedef {{machine: number, time: number}} Spot  Machine 0 is none.
 * @typedef {{kind: string, timeStep: number, weightStep: number, origin: number | null}} Units
 * @typedef {NonNullable<ReturnType<typeof planeOf>>} Plane
 */

/** How much a slide enlarges the box. @param {HTMLElement} box */
export function scaleOf(box) {
  const { width } = box.getBoundingClientRect();
  return Math.abs(width - box.offsetWidth) < 1 ? 1 : width / box.offsetWidth;
}

/**
 * Pixels count from the corner of `box`. There is no plane before the first draw.
 * @param {HTMLElement} box
 */
export function planeOf(box) {
  const axes = axesOf(box);
  if (!axes) return null;
  const { area } = axes;
  const [corner, scale] = [box.getBoundingClientRect(), scaleOf(box)];
  const [left, top] = [(area.left - corner.left) / scale, (area.top - corner.top) / scale];
  const [first, last] = axes.x;
  const [bottomRow, topRow] = axes.y;
  const unit = area.width / scale / (last - first);
  const rowStep = area.height / scale / (bottomRow - topRow);
  return {
    left,
    top,
    height: area.height / scale,
    width: corner.width / scale,
    unit,
    rowStep,
    x: (/** @type {number} */ time) => left + (time - first) * unit,
    y: (/** @type {number} */ row) => top + (row - topRow) * rowStep,
  };
}

/**
 * @param {HTMLElement} element
 * @param {Record<string, number>} pixels
 */
export function setPixels(element, pixels) {
  for (const [side, value] of Object.entries(pixels)) element.style.setProperty(side, `${value}px`);
}

/** @type {(value: number, least: number, most: number) => number} */
export const within = (value, least, most) => Math.max(least, Math.min(value, most));

/** @type {(values: number[], wanted: number) => number} */
export const nearest = (values, wanted) =>
  values.reduce((best, value) => (Math.abs(value - wanted) < Math.abs(best - wanted) ? value : best));

/** @type {(count: number, step: number) => string} */
export const amountText = (count, step) => String(step === 1 ? count : Number((count * step).toPrecision(15)));

/**
 * As `Units.time_text` writes it, to the second.
 * @param {Units} units
 * @param {number} time
 */
export function timeText({ kind, timeStep, origin }, time) {
  if (kind === "number") return amountText(time, timeStep);
  const seconds = Math.round(time * timeStep);
  const [day, clock] = new Date(((origin ?? 0) + seconds) * 1000).toISOString().split("T");
  const tail = clock.slice(2, clock.slice(6, 8) === "00" ? 5 : 8);
  if (origin !== null) return `${day} ${clock.slice(0, 2)}${tail}`;
  return String(Math.floor(seconds / 3600)).padStart(2, "0") + tail;
}
