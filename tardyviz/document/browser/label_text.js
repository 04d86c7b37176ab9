// A label's text, in Plotly's markup: how large it is, and what can stand for it where that is too large.

/**
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {{text: string, size: number, width: number, height: number}} Wording
 */

// As in figures/names.py.
const NAME = /<span>(.*?)<\/span>/gs;
const LEAST_SIZE = 11;
const INDEX_SCALE = 0.7;
export const LINE_HEIGHT = 1.3;

const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {string} text @param {string} font */
function widthIn(text, font) {
  if (pen.font !== font) pen.font = font;
  return pen.measureText(text).width;
}

/** Shows the first text that fits, or none. @param {Element} element @param {string[]} texts @param {number} room */
export function setFitting(element, texts, room) {
  const { fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  element.textContent = texts.find((text) => widthIn(text, `${fontWeight} ${fontSize} ${fontFamily}`) <= room) ?? "";
}

/** @param {unknown} text */
export const hasName = (text) => String(text).includes("<span>");

/** The text in two lines of about one length, if it has a space. @param {string} text */
export function wrapped(text) {
  const spaces = [...text.matchAll(/(?<=\S) (?=\S)/g)].map(({ index }) => index);
  const [at] = spaces.sort((one, other) => Math.abs(2 * one - text.length) - Math.abs(2 * other - text.length));
  return at === undefined ? text : `${text.slice(0, at)}<br>${text.slice(at + 1)}`;
}

/** Measures and shortens the labels of one figure. */
export class Wordings {
  /** @type {Map<string, number>} By text, at the size 1. */
  widths = new Map();

  /** @param {Figure["layout"]} layout @param {string} family */
  constructor({ meta }, family) {
    /** @type {Map<string, string[]>} */
    this.names = new Map(Object.entries(meta?.names ?? {}));
    /** @type {number} */
    this.least = meta?.leastSize ?? LEAST_SIZE;
    this.family = family || "sans-serif";
  }

  /** @param {string} text */
  measure(text) {
    let [widest, width, weight, scale] = [0, 0, "", 1];
    for (const part of text.split(/(<[^>]*>)/).filter(Boolean)) {
      if (part === "<br>") width = 0;
      else if (/^<\/?b>/.test(part)) weight = part === "<b>" ? "bold " : "";
      else if (/^<\/?su[bp]>/.test(part)) scale = part[1] === "/" ? 1 : INDEX_SCALE;
      else if (part[0] !== "<")
        width += scale * widthIn(part.replace(/&#?\w+;/g, "&"), `${weight}100px ${this.family}`);
      widest = Math.max(widest, width);
    }
    return widest / 100;
  }

  /** @param {string} text @param {number} size @returns {Wording} */
  sized(text, size) {
    const width = this.widths.get(text) ?? this.measure(text);
    this.widths.set(text, width);
    return { text, size, width: size * width, height: size * (1 + LINE_HEIGHT * (text.split("<br>").length - 1)) };
  }

  /** The text, and then with ever shorter names. @param {unknown} label */
  variants(label) {
    const text = String(label);
    const [levels = []] = hasName(text) ? this.names.values() : [];
    /** @param {number} level */
    const at = (level) => text.replace(NAME, (_, name) => this.names.get(name)?.[level] ?? name);
    return [...new Set([at(-1), ...levels.map((_, level) => at(level))])];
  }

  /** The first variant that is no wider than `room`, or else the last. @type {(label: unknown, size: number, room: number) => Wording} */
  within(label, size, room) {
    const all = this.variants(label).map((text) => this.sized(text, size));
    return all.find(({ width }) => width <= room) ?? all[all.length - 1];
  }

  /**
   * From the best to the worst: smaller type comes before a shorter name.
   * @param {unknown} label @param {number} size @param {boolean} wrapping
   */
  *choices(label, size, wrapping = false) {
    for (const text of this.variants(label)) {
      for (const lines of new Set([text, wrapping && !text.includes("<br>") ? wrapped(text) : text])) {
        for (let own = Math.max(size, this.least); own >= this.least; own--) yield this.sized(lines, own);
      }
    }
  }
}
