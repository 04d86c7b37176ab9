// Which of its stage's slides and steps a view shows. The choice is the link's `show`: see slides/deck.py.
import { addButton, addElement, ask, unpackScenes } from "../../document/browser/elements.js";

/** A slide without a title goes by its first words. @param {SlideData} slide */
async function nameOf({ title, name, packed }) {
  const [scene] = title ? [] : Object.values(await unpackScenes(packed));
  const words = new DOMParser().parseFromString(scene?.words ?? "", "text/html").body.textContent?.trim();
  return title || words?.replace(/^(.{60}\S*)\s[^]*/, "$1…") || name;
}

/** @param {string} link @param {SlideData[]} slides @param {string} show */
function withShow(link, slides, show) {
  const [route, query] = link.split("?");
  const values = new URLSearchParams(query);
  // These are the other ways in which a link limits the steps.
  for (const name of ["show", "until", ...slides.map(({ parameter }) => parameter ?? "show")]) values.delete(name);
  if (show) values.set("show", show);
  return `${route}?${String(values).replace(/%(7E|2C|3A)/g, decodeURIComponent)}`;
}

/** @param {HTMLElement} parent @param {SlideData} slide @param {string} name @param {SlideGroupData["named"]} named */
function addSlide(parent, slide, name, named) {
  const span = named.find((each) => each.name === slide.name);
  const row = addElement(parent, "div", { className: "row" });
  const label = addElement(row, "label", { className: "choice" });
  const box = addElement(label, "input", { type: "checkbox", checked: !named.length || Boolean(span) });
  label.append(name);
  const steps = addElement(row, "div", { className: "row aside", hidden: slide.count < 2 });
  /** @param {string} lead @param {string} ariaLabel @param {number} index */
  const addField = (lead, ariaLabel, index) => {
    steps.append(lead);
    return addElement(steps, "input", { type: "number", min: 1, max: slide.count, value: index + 1, ariaLabel });
  };
  const ends = [
    addField("steps", "First step", span?.first ?? 0),
    addField("to", "Last step", span?.last ?? slide.count - 1),
  ];
  steps.append(`of ${slide.count}`);
  for (const field of ends) {
    field.onchange = () => {
      field.valueAsNumber = Math.min(Math.max(Math.round(field.valueAsNumber) || 1, 1), slide.count);
      if (ends[0].valueAsNumber > ends[1].valueAsNumber) ends[0].value = ends[1].value = field.value;
      box.checked = true;
    };
  }
  return () => {
    const [first, last] = ends.map((field) => field.valueAsNumber);
    return box.checked ? [last - first + 1 < slide.count ? `${slide.name}:${first}-${last}` : slide.name] : [];
  };
}

export class SlideChoice {
  /** The one that is on show. */
  link = "";

  /** @param {HTMLElement} parent @param {(link: string) => void} write */
  constructor(parent, write) {
    this.write = write;
    this.root = addElement(parent, "div", { className: "slide-choice", role: "group", ariaLabel: "Slides and steps" });
  }

  /** @param {import("./books.js").Cell} cell */
  async show({ link = "", long_texts = {} }) {
    if (link === this.link) return;
    this.link = link;
    try {
      /** @type {SlideGroupData} */
      const { slides, named } = await ask("slides", { address: link, longTexts: long_texts });
      const names = await Promise.all(slides.map(nameOf));
      if (link === this.link) this.draw(slides, names, named);
    } catch (error) {
      this.root.textContent = /** @type {Error} */ (error).message;
    }
  }

  /** @param {SlideData[]} slides @param {string[]} names @param {SlideGroupData["named"]} named */
  draw(slides, names, named) {
    this.root.replaceChildren();
    // A link may have put the slides into an order of its own.
    const ordered = named.flatMap(({ name }) => slides.filter((slide) => slide.name === name));
    const listed = slides.map((slide) => (named.some(({ name }) => name === slide.name) && ordered.shift()) || slide);
    const rows = listed.map((slide) => addSlide(this.root, slide, names[slides.indexOf(slide)], named));
    const complaint = addElement(this.root, "p", { className: "wrong", role: "status" });
    this.root.onchange = ({ target }) => {
      const show = rows.flatMap((read) => read()).join(",");
      complaint.textContent = show ? "" : "A view needs at least one slide.";
      if (show) this.write((this.link = withShow(this.link, slides, show)));
      else /** @type {HTMLInputElement} */ (target).checked = true;
    };
    addButton(this.root, "Show the whole stage", () => this.write(withShow(this.link, slides, "")));
  }
}
