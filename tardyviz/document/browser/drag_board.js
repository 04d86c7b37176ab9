// Jobs as pieces: each is a bar in its window or on a machine.
// What the bars say here is a preview. The verdict is that of the library's checker.
import { amountText, nearest, setPixels, timeText, within } from "./drag_plane.js";
import { addElement } from "./elements.js";
import { setFitting } from "./label_text.js";

/**
 * @typedef {{name: string, text: string, forms: string[], colour: string, release: number, due: number,
 *   weight: number}} BoardJob
 * @typedef {{jobs: BoardJob[], machines: number, length: number, first: number, last: number,
 *   counting: boolean, target: number | null}} Board
 */

const MAGNET_PIXELS = 8;

/**
 * The rule that a job breaks, or "".
 * @param {Board} board
 * @param {import("./drag_plane.js").Spot[]} spots
 * @param {number} index
 */
export function faultOf({ jobs, length }, spots, index) {
  const { machine, time } = spots[index];
  if (!machine) return "";
  if (time < jobs[index].release) return "not released";
  const other = spots.findIndex(
    (spot, at) => at !== index && spot.machine === machine && Math.abs(spot.time - time) < length,
  );
  return other < 0 ? "" : `overlaps ${jobs[other].text}`;
}

/**
 * @param {Board} board
 * @param {import("./drag_plane.js").Units} units
 * @param {import("./drag_plane.js").Spot[]} spots
 */
export function scoreOf(board, units, spots) {
  const { jobs, length, counting, target } = board;
  const faults = jobs.map((_, index) => faultOf(board, spots, index));
  const early = jobs.filter(
    (job, index) => spots[index].machine && !faults[index] && spots[index].time + length <= job.due,
  );
  const weight = early.reduce((sum, job) => sum + job.weight, 0);
  const goal = target === null ? `of ${jobs.length}` : `(target: ${target})`;
  const score = counting
    ? `Early jobs: ${early.length} ${goal}`
    : `Early weight: ${amountText(weight, units.weightStep)}`;
  return faults.some(Boolean) ? `${score}, but a rule is broken` : score;
}

/**
 * @param {Board} board
 * @param {import("./drag_plane.js").Units} units
 * @returns {import("./drag_view.js").Pieces}
 */
export function boardPieces(board, units) {
  const { jobs, machines, length, first, last } = board;
  const windowRow = (/** @type {number} */ index) => index - jobs.length;
  const latest = (/** @type {BoardJob} */ job) => Math.max(job.release, job.due - length);
  const text = (/** @type {number} */ time) => timeText(units, time);

  /** @type {(index: number, machine: number, time: number) => import("./drag_plane.js").Spot} */
  const spotAt = (index, machine, time) =>
    machine < 1
      ? { machine: 0, time: within(time, jobs[index].release, latest(jobs[index])) }
      : { machine: Math.min(machine, machines), time: within(time, first, last - length) };

  return {
    help: "Drag a bar onto a machine, or off again. Keys: Tab picks a job, ↓ ↑ change its machine, ← → its start.",
    headroom: 0,
    score: (spots) => scoreOf(board, units, spots),
    cleared: jobs.map((job) => ({ machine: 0, time: job.release })),
    rowOf: (index, spot) => spot.machine || windowRow(index),

    snap(index, time, row, spots, plane) {
      const machine = Math.round(row);
      // Where whole times are too close to aim at, the ends of the window and of other jobs pull.
      const pulling = spots
        .filter((spot, at) => at !== index && spot.machine === machine)
        .flatMap((spot) => [spot.time - length, spot.time + length]);
      const pulled = nearest([jobs[index].release, latest(jobs[index]), ...pulling], time);
      const near = Math.abs(pulled - time) * plane.unit < MAGNET_PIXELS && plane.unit < MAGNET_PIXELS;
      return spotAt(index, machine, near ? pulled : Math.round(time));
    },

    press(index, { machine, time }, { key, shiftKey }) {
      const step = shiftKey ? length : 1;
      /** @type {Record<string, [number, number] | undefined>} */
      const targets = {
        ArrowLeft: [machine, time - step],
        ArrowRight: [machine, time + step],
        ArrowUp: [machine - 1, time],
        ArrowDown: [machine + 1, time],
        Home: [machine, jobs[index].release],
        End: [machine, latest(jobs[index])],
        Delete: [0, time],
        Backspace: [0, time],
      };
      const target = targets[key];
      return target && spotAt(index, ...target);
    },

    build(holder) {
      addElement(holder, "div", { className: "drag-guide" });
      addElement(holder, "div", { className: "drag-shadow" });
      const bar = addElement(holder, "div", { className: "drag-piece drag-job" });
      bar.append(document.createElement("b"), document.createElement("small"));
      return bar;
    },

    paint(bar, index, spots, plane, heldRow) {
      const job = jobs[index];
      const { machine, time } = spots[index];
      const holder = /** @type {HTMLElement} */ (bar.parentElement);
      const [guide, shadow] = /** @type {HTMLElement[]} */ ([...holder.children]);
      const fault = faultOf(board, spots, index);
      const tardy = machine > 0 && time + length > job.due;
      const outcome = fault || (tardy ? "tardy" : "early");

      const row = machine || within(heldRow ?? windowRow(index), windowRow(0), 0);
      const along = { left: plane.x(time), width: length * plane.unit };
      const height = plane.rowStep * (machine ? 0.94 : 0.7);
      setPixels(bar, { ...along, top: plane.y(row) - height / 2, height });
      setPixels(shadow, { ...along, top: plane.y(windowRow(index)) - 3 });
      setPixels(guide, {
        left: plane.x(job.release),
        width: Math.max(job.due - job.release, 0) * plane.unit,
        top: plane.y(windowRow(index)),
        height: plane.y(machines + 0.5) - plane.y(windowRow(index)),
      });
      holder.style.setProperty("--fill", job.colour);
      shadow.hidden = !machine;
      bar.dataset.state = fault ? "broken" : tardy ? "tardy" : "";
      const room = along.width - (fault || tardy ? 6 : 2);
      setFitting(bar.children[0], [job.text, ...job.forms], room);
      setFitting(bar.children[1], fault || tardy ? [outcome, outcome.replace(/(overlaps).*/s, "$1"), "✗"] : [], room);

      const weight = board.counting ? "" : `, weight ${amountText(job.weight, units.weightStep)}`;
      const run = `${text(time)} to ${text(time + length)}`;
      return {
        label: `Job ${job.name}, released ${text(job.release)}, due ${text(job.due)}${weight}`,
        valuetext: machine ? `machine ${machine}, ${run}, ${outcome}` : `on no machine, ${run}`,
        valuemin: first,
        valuemax: last - length,
      };
    },
  };
}
