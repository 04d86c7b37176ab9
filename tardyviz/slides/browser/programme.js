// The order of a presentation: what comes after a slide's step, and what before. Nothing here is drawn.
import { SlideGroup } from "./slide_group.js";

/** @typedef {{group: SlideGroup, slide: number, step: number, revealed: boolean}} Position */

/** @param {Position} position */
export const slideAt = ({ group, slide }) => group.slides[slide];

/** The question that is still waiting for its answer. @param {Position} position */
export const askedAt = (position) =>
  position.revealed ? null : (slideAt(position).scenes.get(position.step)?.prediction ?? null);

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
  const address = at.group.data?.address;
  return address && `${withStep(address, at, step)}&show=${slideAt(at).name}`;
}

export class Programme {
  /** Where a link that was opened on the way leads back to. @type {WeakMap<SlideGroup, Position>} */
  detours = new WeakMap();
  /** Whether an edit has reached beyond its own stage. */
  renewed = false;

  /** @param {SlideGroup[]} groups @param {boolean} growing Whether each stage leads on to its neighbours. */
  constructor(groups, growing) {
    this.groups = groups;
    this.growing = growing;
  }

  /** With its scene at hand. @param {Position} position */
  async ready(position, direction = 1) {
    await position.group.fetch(slideAt(position), position.step, direction);
    return position;
  }

  /** The slide and step that the group's link names, or its beginning. @param {SlideGroup} group */
  async opening(group) {
    await group.load();
    const [named] = group.named;
    const slide = Math.max(
      group.slides.findIndex(({ name }) => name === named?.name),
      0,
    );
    return this.ready({ group, slide, step: named?.first ?? group.slides[slide].first, revealed: false });
  }

  /** Shows this link, and then goes on from where it was. @param {Position} from @param {import("./slide_group.js").GroupLink} link */
  detour(from, link) {
    const group = new SlideGroup({ ...link, selective: true });
    this.detours.set(group, this.detours.get(from.group) ?? from);
    return this.opening(group);
  }

  /** One click on, or back. Null at the presentation's end. @param {Position} from @param {1 | -1} direction */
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
    let { group } = from;
    let slide = from.slide + direction;
    if (!group.slides[slide]) {
      const [back, other] = [this.detours.get(group), this.neighbour(group, direction)];
      if (back) return this.within(back.group, back, slideAt(back)?.name);
      if (!other) return null;
      await (group = other).load();
      slide = direction > 0 ? 0 : group.slides.length - 1;
    }
    const { first, last } = group.slides[slide];
    return this.ready({ group, slide, step: direction > 0 ? first : last, revealed: direction < 0 }, direction);
  }

  /** @param {SlideGroup} group @param {1 | -1} direction */
  neighbour(group, direction) {
    const index = this.groups.indexOf(group);
    const address = group.data?.neighbours?.[direction > 0 ? 1 : 0];
    if (index < 0 || this.groups[index + direction] || !this.growing || !address) {
      return index < 0 ? undefined : this.groups[index + direction];
    }
    const grown = new SlideGroup({ address, longTexts: group.link.longTexts });
    this.groups[direction > 0 ? "push" : "unshift"](grown);
    return grown;
  }

  /** What is left of a position after its group has changed. @param {SlideGroup} group @param {Position} was @param {string | undefined} name */
  within(group, was, name) {
    const found = group.slides.findIndex((each) => each.name === name);
    const slide = found < 0 ? Math.min(was.slide, group.slides.length - 1) : found;
    const { first, last } = group.slides[slide];
    return this.ready({ ...was, slide, step: was.step < first || was.step > last ? first : was.step });
  }

  /** Once the lecture's changes have been dropped. @param {Position} at */
  async afresh(at) {
    const { name } = slideAt(at);
    await at.group.load();
    return this.within(at.group, { ...at, revealed: false }, name);
  }

  /** An edit, or another link. @param {Position} at @param {object} change */
  async change(at, change) {
    const { group } = at;
    const { name, scenes } = slideAt(at);
    const [question, neighbours] = [scenes.get(at.step)?.prediction?.question, String(group.data?.neighbours)];
    await group.change(change);
    // The stages around it follow onto the new jobs.
    if (this.growing && this.groups.includes(group) && neighbours !== String(group.data?.neighbours)) {
      [this.groups, this.renewed] = [[group], true];
    }
    const now = await this.within(group, at, name);
    return { ...now, revealed: at.revealed && slideAt(now).scenes.get(now.step)?.prediction?.question === question };
  }
}
