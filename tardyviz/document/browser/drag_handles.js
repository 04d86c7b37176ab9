// Handles as pieces: a tag on a row, a bar on a row, or a tag with a line across the figure.
import { nearest, setPixels, timeText, within } from "./drag_plane.js";
import { addElement } from "./elements.js";
import { setFitting } from "./label_text.js";

/**
 * @typedef {{label: string, tag: string, shorter: string[], first: number, last: number, allowed: number[] | null,
 *   row: number | null, length: number, colour: string}} Handle
 */

const TAG_PIXELS = 28;
const [GAP_PIXELS, ARROW_PIXELS] = [6, 18];
const LONGEST_STANDING_TIME = 6;

/**
 * The allowed time that lies `steps` further on.
 * @param {Handle} handle
 * @param {number} time
 * @param {number} steps
 */
function timeAfter({ first, last, allowed }, time, steps) {
  if (!allowed) return within(time + steps, first, last);
  return allowed[within(allowed.indexOf(time) + steps, 0, allowed.length - 1)];
}

/**
 * @param {Handle[]} handles
 * @param {import("./drag_plane.js").Units} units
 * @returns {import("./drag_view.js").Pieces}
 */
export function handlePieces(handles, units) {
  // Each line's tag has a level of its own above the figure, so that none hides another.
  const lines = handles.filter((handle) => handle.row === null);
  const noun = handles.every((handle) => handle.length) ? "bar" : "mark";
  return {
    help: `Drag ${handles.length > 1 ? "a" : "the"} ${noun} sideways, or reach it with Tab and press ← →.`,
    headroom: lines.length * TAG_PIXELS,
    rowOf: () => 0,

    snap(index, time) {
      const { first, last, allowed } = handles[index];
      const snapped = allowed ? nearest(allowed, time) : within(Math.round(time), first, last);
      return { machine: 0, time: snapped };
    },

    press(index, { time }, { key, shiftKey }) {
      const step = shiftKey ? 10 : 1;
      /** @type {Record<string, number | undefined>} */
      const moves = {
        ArrowLeft: -step,
        ArrowDown: -step,
        ArrowRight: step,
        ArrowUp: step,
        Home: -Infinity,
        End: Infinity,
      };
      const steps = moves[key];
      return steps ? { machine: 0, time: timeAfter(handles[index], time, steps) } : undefined;
    },

    build(holder) {
      addElement(holder, "div", { className: "drag-line" });
      const tag = addElement(holder, "div", { className: "drag-piece drag-handle" });
      tag.append(document.createElement("span"), document.createElement("b"));
      return tag;
    },

    paint(tag, index, spots, plane) {
      const handle = handles[index];
      const holder = /** @type {HTMLElement} */ (tag.parentElement);
      const line = /** @type {HTMLElement} */ (holder.firstElementChild);
      const x = plane.x(spots[index].time);
      const valuetext = timeText(units, spots[index].time);
      holder.style.setProperty("--fill", handle.colour);
      tag.children[0].textContent = handle.tag;
      tag.children[1].textContent = valuetext;
      tag.classList.toggle("drag-long", valuetext.length > LONGEST_STANDING_TIME);
      tag.classList.toggle("drag-bar", handle.length > 0);
      tag.classList.toggle("drag-letter", handle.tag.length === 1);
      line.hidden = handle.length > 0;

      const middle = handle.row === null ? -(lines.indexOf(handle) + 0.5) * TAG_PIXELS : plane.y(handle.row);
      if (handle.length) {
        const height = within(Math.abs(plane.rowStep) * 0.82, 24, 44);
        setPixels(tag, { left: x, width: handle.length * plane.unit, top: middle, height });
        const [name, time] = /** @type {HTMLElement[]} */ ([...tag.children]);
        const room = handle.length * plane.unit - time.offsetWidth - GAP_PIXELS;
        setFitting(name, [handle.tag, ...handle.shorter], room);
        tag.classList.toggle("drag-tight", name.textContent !== handle.tag || name.offsetWidth + ARROW_PIXELS > room);
      } else {
        tag.style.width = tag.style.height = "";
        const width = tag.offsetWidth;
        const left = Math.min(Math.max(x - width / 2, plane.left - 4), plane.width - width);
        setPixels(tag, { left, top: middle });
        const reach = TAG_PIXELS / 2 + 2;
        const [from, to] = handle.row === null ? [middle, plane.top + plane.height] : [middle - reach, middle + reach];
        setPixels(line, { left: x, top: from, height: to - from });
      }
      return { label: handle.label, valuetext, valuemin: handle.first, valuemax: handle.last };
    },
  };
}
