// One stretch of a presentation: the slides of a stage, or of a lecture's text. See slides/deck.py.
import { ask, paragraphOf, unpackScenes } from "../../document/browser/elements.js";

const STEPS_A_REQUEST = 16;

/**
 * @typedef {SlideData & {first: number, last: number, scenes: Map<number, Scene>}} Slide
 * @typedef {{address: string | undefined, longTexts: Record<string, string>}} GroupLink
 *
 * @typedef {object} Origin
 * @property {string} [address]
 * @property {Record<string, string>} [longTexts]
 * @property {string} [markdown]
 * @property {boolean} [selective] Whether to keep to the slides and steps that the address names.
 * @property {string} [title]
 * @property {number} [minutes]
 * @property {string} [remark] For the lecturer alone.
 * @property {import("./lecture_changes.js").LectureChanges} [changes] Those of its lecture.
 * @property {SlideGroupData} [saved] In a file, where there is no server to ask.
 */

/** @param {string} packed */
async function scenesIn(packed) {
  return Object.entries(await unpackScenes(packed)).map(
    ([step, scene]) => /** @type {const} */ ([Number(step), scene]),
  );
}

/** @param {unknown} error @returns {Slide} */
function apology(error) {
  const words = paragraphOf(error instanceof Error ? error.message : "");
  const scene = { pictures: [], words, label: null, moves: [], jumps: [], jumpsLabel: "", folds: [], prediction: null };
  const plain = { parameter: null, noun: "", pieces: null, view: null, widths: [], buttons: [], packed: "" };
  const span = { count: 1, index: 0, first: 0, last: 0 };
  return { ...plain, ...span, name: "", title: "This slide could not be made", scenes: new Map([[0, scene]]) };
}

export class SlideGroup {
  /** @type {string | undefined} */
  remarkHtml;
  /** @type {SlideGroupData | undefined} */
  data;
  /** @type {Slide[]} */
  slides = [];
  /** As it was before any change. @type {SlideGroupData | undefined} */
  plain;
  /** The changes of its lecture that it has followed. @type {unknown} */
  followed;
  /** Whether its only slide says why it did not load. */
  failed = false;
  /** Whether the lecturer has changed it. */
  edited = false;
  /** Requests go one after the other, since each builds on the address that the last has given. */
  queue = Promise.resolve();

  /** @param {Origin} origin */
  constructor(origin) {
    this.origin = origin;
  }

  get named() {
    return this.plain?.named ?? [];
  }

  /** Whether a lecture shows it otherwise than its notebook has it. */
  get changed() {
    return Boolean(this.origin.changes && this.data && this.data.address !== this.plain?.address);
  }

  /** @returns {GroupLink} */
  get link() {
    const { address, longTexts = {} } = this.data ?? this.origin;
    return { address, longTexts };
  }

  /** @param {() => Promise<void>} request */
  enqueue(request) {
    const done = this.queue.then(request);
    this.queue = done.catch(() => {});
    return done;
  }

  /** Never fails, so that a presentation can go on past a link that is damaged. Then it tries again next time. */
  async load() {
    const { address = "", markdown, saved, changes } = this.origin;
    const isReady = () => this.data && this.followed === changes?.log;
    if (isReady()) return;
    await this.enqueue(async () => {
      if (isReady()) return;
      try {
        /** @type {SlideGroupData} */
        const plain = (this.plain ??=
          saved ?? (await ask("slides", markdown === undefined ? this.link : { markdown })));
        const log = changes?.log;
        const link =
          (await changes?.linkOf(address, { address: plain.address, longTexts: plain.longTexts ?? {} })) ?? plain;
        if (!this.data || link.address !== this.data.address)
          await this.take(link.address === plain.address ? plain : await ask("slides", link));
        this.followed = log;
      } catch (error) {
        [this.data, this.slides] = [undefined, [apology(error)]];
      }
      this.failed = !this.data;
    });
  }

  /** The remark as HTML. */
  async remark() {
    const { remark, saved } = this.origin;
    if (!remark || saved) return saved?.remark ?? "";
    this.remarkHtml ??= (await scenesIn((await ask("slides", { markdown: remark })).slides[0].packed))[0][1].words;
    return this.remarkHtml;
  }

  /** @param {object} change A view and its value, or another link. */
  change(change) {
    return this.enqueue(async () => {
      const before = this.link;
      await this.take(await ask("slides", { ...before, ...change }));
      if (this.link.address === before.address) return;
      this.edited = true;
      const { address = "", changes } = this.origin;
      changes?.add(address, before, this.link);
      this.followed = changes?.log;
    });
  }

  /** @param {SlideGroupData} data */
  async take(data) {
    const whole = data.slides.map(({ name, count }) => ({ name, first: 0, last: count - 1 }));
    const named = this.named.filter(({ name }) => whole.some((span) => span.name === name));
    const slides = (this.origin.selective && named.length ? named : whole).map(async ({ name, first, last }) => {
      const slide = /** @type {SlideData} */ (data.slides.find((each) => each.name === name));
      // Another instance has other steps.
      const asBefore = (this.plain?.slides.find((each) => each.name === name) ?? slide).count === slide.count;
      const span = asBefore && last < slide.count ? { first, last } : { first: 0, last: slide.count - 1 };
      return { ...slide, ...span, scenes: new Map(await scenesIn(slide.packed)) };
    });
    this.slides = await Promise.all(slides);
    this.data = data;
  }

  /** Has this step, and those that follow it in this direction. @param {Slide} slide @param {number} step */
  async fetch(slide, step, direction = 1) {
    const lacks = (/** @type {number} */ at) => at >= slide.first && at <= slide.last && !slide.scenes.has(at);
    if (!lacks(step)) return;
    await this.enqueue(async () => {
      if (!lacks(step) || !this.slides.includes(slide)) return;
      if (this.origin.saved) throw new Error("This file does not hold that step.");
      const steps = [...Array(STEPS_A_REQUEST).keys()].map((offset) => step + direction * offset).filter(lacks);
      /** @type {SlideGroupData} */
      const { slides } = await ask("slides", { ...this.link, slide: slide.name, steps });
      const packed = slides.find(({ name }) => name === slide.name)?.packed;
      for (const [at, scene] of packed ? await scenesIn(packed) : []) slide.scenes.set(at, scene);
    });
  }
}
