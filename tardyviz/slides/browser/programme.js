// The order of a talk: what comes after a slide's step, and what before. Nothing here is drawn.
import { Part } from "./slide_group.js";

/** @typedef {{part: Part, slide: number, step: number, revealed: boolean}} Position */

/** @param {Position} position */
export const slideAt = ({ part, slide }) => part.slides[slide];

/** The question that is still waiting for its answer. @param {Position} position */
export const askedAt = (position) => (position.revealed ? null : (slideAt(position).scenes.get(position.step)?.prediction ?? null));

/**
 * @param {string} address Of this position's stage.
 * @param {Position} at @param {number | null} step That of its player, or null to leave that out.
 */
export function withStep(address, at, step = at.step) {
  const [route, query] = address.split("?");
  const [values, { parameter }] = [new URLSearchParams(query), slideAt(at)];
  if (parameter) values.delete(parameter);
  if (parameter && step !== null) values.set(parameter, String(step + 1));
  return `${route}?${String(values).replaceAll("%7E", "~")}`;
}

/** The same for the same slide, however it was reached. A text has none. @param {Position} at @param {number | null} step */
export function slideLink(at, step = at.step) {
  const address = at.part.data?.address;
  return address && `${withStep(address, at, step)}&show=${slideAt(at).name}`;
}

export class Programme {
  /** Where a link that was opened on the way leads back to. @type {WeakMap<Part, Position>} */
  detours = new WeakMap();
  /** Whether an edit has reached beyond its own stage. */
  renewed = false;

  /** @param {Part[]} parts @param {boolean} growing Whether each stage leads on to its neighbours. */
  constructor(parts, growing) {
    this.parts = parts;
    this.growing = growing;
  }

  /** With its scene at hand. @param {Position} position */
  async ready(position, direction = 1) {
    await position.part.fetch(slideAt(position), position.step, direction);
    return position;
  }

  /** The slide and step that the part's link names, or its beginning. @param {Part} part */
  async opening(part) {
    await part.load();
    const [named] = part.named;
    const slide = Math.max(part.slides.findIndex(({ name }) => name === named?.name), 0);
    return this.ready({ part, slide, step: named?.first ?? part.slides[slide].first, revealed: false });
  }

  /** Shows this link, and then goes on from where it was. @param {Position} from @param {import("./slide_group.js").PartLink} link */
  detour(from, link) {
    const part = new Part({ ...link, selective: true });
    this.detours.set(part, this.detours.get(from.part) ?? from);
    return this.opening(part);
  }

  /** One click on, or back. Null at the talk's end. @param {Position} from @param {1 | -1} direction */
  async step(from, direction) {
    const { first, last, scenes } = slideAt(from);
    const forwards = direction > 0;
    if (scenes.get(from.step)?.prediction && from.revealed !== forwards) return { ...from, revealed: forwards };
    const step = from.step + direction;
    if (step < first || step > last) return this.beyond(from, direction);
    return this.ready({ ...from, step, revealed: !forwards }, direction);
  }

  /** Past the slide's other steps. @param {Position} from @param {1 | -1} direction @returns {Promise<Position | null>} */
  async beyond(from, direction) {
    let { part } = from;
    let slide = from.slide + direction;
    if (!part.slides[slide]) {
      const [back, other] = [this.detours.get(part), this.neighbour(part, direction)];
      if (back) return this.within(back.part, back, slideAt(back)?.name);
      if (!other) return null;
      await (part = other).load();
      slide = direction > 0 ? 0 : part.slides.length - 1;
    }
    const { first, last } = part.slides[slide];
    return this.ready({ part, slide, step: direction > 0 ? first : last, revealed: direction < 0 }, direction);
  }

  /** @param {Part} part @param {1 | -1} direction */
  neighbour(part, direction) {
    const index = this.parts.indexOf(part);
    const address = part.data?.neighbours?.[direction > 0 ? 1 : 0];
    if (index < 0 || this.parts[index + direction] || !this.growing || !address) {
      return index < 0 ? undefined : this.parts[index + direction];
    }
    const grown = new Part({ address, longTexts: part.link.longTexts });
    this.parts[direction > 0 ? "push" : "unshift"](grown);
    return grown;
  }

  /** What is left of a position after its part has changed. @param {Part} part @param {Position} was @param {string | undefined} name */
  within(part, was, name) {
    const found = part.slides.findIndex((each) => each.name === name);
    const slide = found < 0 ? Math.min(was.slide, part.slides.length - 1) : found;
    const { first, last } = part.slides[slide];
    return this.ready({ ...was, slide, step: was.step < first || was.step > last ? first : was.step });
  }

  /** Once the lecture's changes have been dropped. @param {Position} at */
  async afresh(at) {
    const { name } = slideAt(at);
    await at.part.load();
    return this.within(at.part, { ...at, revealed: false }, name);
  }

  /** An edit, or another link. @param {Position} at @param {object} change */
  async change(at, change) {
    const { part } = at;
    const { name, scenes } = slideAt(at);
    const [question, neighbours] = [scenes.get(at.step)?.prediction?.question, String(part.data?.neighbours)];
    await part.change(change);
    // The stages around it follow onto the new jobs.
    if (this.growing && this.parts.includes(part) && neighbours !== String(part.data?.neighbours)) {
      [this.parts, this.renewed] = [[part], true];
    }
    const now = await this.within(part, at, name);
    return { ...now, revealed: at.revealed && slideAt(now).scenes.get(now.step)?.prediction?.question === question };
  }
}
