// Gives each label one of the places that it could take, so that no two meet.

/**
 * @typedef {import("./label_text.js").Box} Box
 * @typedef {Box & {take: () => void}} Place
 * @typedef {{places: () => Iterable<Place>, drop: () => void}} Label  Its places come from the best to the worst.
 */

const GAP = 2;
// A label makes way for another only as far as this.
const NEAR_PLACES = 8;

/** @type {(one: Box, other: Box) => boolean} */
const meet = (one, other) =>
  one.left < other.right + GAP &&
  other.left < one.right + GAP &&
  one.top < other.bottom - 1 &&
  other.top < one.bottom - 1;

/**
 * Earlier labels choose first, and step aside if that helps a later one. One without a place is dropped.
 * @param {Label[]} labels @param {Box} frame
 */
export function placeLabels(labels, frame) {
  /** @type {Map<Label, Place>} */
  const taken = new Map();
  /** @param {Box} box */
  const isInside = (box) =>
    box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom;
  /** @param {Box} box */
  const blocking = (box) => [...taken].filter(([, place]) => meet(box, place)).map(([label]) => label);

  /** @param {Label} label @param {Place} wanted */
  function stepAside(label, wanted) {
    let tried = 0;
    for (const place of label.places()) {
      if (++tried > NEAR_PLACES) break;
      const isFree = isInside(place) && !meet(place, wanted) && blocking(place).every((other) => other === label);
      if (isFree) return taken.set(label, place);
    }
    return null;
  }

  /** @param {Label} label @param {boolean} pushing @param {number} most */
  function settle(label, pushing, most) {
    let tried = 0;
    for (const place of label.places()) {
      if (++tried > most) break;
      if (!isInside(place)) continue;
      const others = blocking(place);
      if (!others.length || (pushing && others.length === 1 && stepAside(others[0], place))) {
        return taken.set(label, place);
      }
    }
    return null;
  }

  for (const label of labels) {
    if (!settle(label, false, NEAR_PLACES) && !settle(label, true, Infinity)) label.drop();
  }
  for (const place of taken.values()) place.take();
}
