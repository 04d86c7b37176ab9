// A text's own picture. It is drawn afresh, so only its pixels are kept: no script, address or camera data.
import { allCells, localStore } from "./books.js";
import { addButton, addElement } from "../../document/browser/elements.js";

const MOST_FILE_MEGABYTES = 20;
const LONGEST_SIDE = 1600;
/** In characters: notebook/limits.py's 200 kB. */
const LONGEST_PICTURE = 266_000;
/** Of all pictures together, so that the browser's five million leave room for notes and work. */
const MOST_CHARACTERS = 3_000_000;

/** As a data URL. @param {File} file */
async function shrunk(file) {
  if (file.size > MOST_FILE_MEGABYTES * 1e6)
    throw new Error(`It is larger than the limit of ${MOST_FILE_MEGABYTES} MB.`);
  // An image element runs no script of an SVG's, and fetches nothing for it.
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image
    .decode()
    .catch((cause) => {
      throw new Error("This browser cannot read it. Try a PNG, JPEG or SVG.", { cause });
    })
    .finally(() => URL.revokeObjectURL(image.src));
  const fitting = LONGEST_SIDE / Math.max(image.width, image.height);
  for (let scale = file.type === "image/svg+xml" ? fitting : Math.min(fitting, 1); ; scale *= 0.8) {
    const [width, height] = [image.width, image.height].map((side) => Math.max(Math.round(side * scale), 1));
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    // Dark lines on a clear ground would vanish on a dark slide.
    Object.assign(pen, { fillStyle: "white", imageSmoothingQuality: "high" }).fillRect(0, 0, width, height);
    pen.drawImage(image, 0, 0, width, height);
    const [png, jpeg] = [canvas.toDataURL("image/png"), canvas.toDataURL("image/jpeg", 0.85)];
    const picture = png.length < jpeg.length ? png : jpeg;
    if (picture.length <= LONGEST_PICTURE) return picture;
  }
}

/** Throws unless the storage takes it. @param {string} id The cell's. @param {string} picture */
function needRoom(id, picture) {
  const advice = "Remove a picture, or remove deleted cells for good.";
  const used = allCells().reduce((sum, cell) => sum + (cell.id === id ? 0 : (cell.picture?.length ?? 0)), 0);
  if (used + picture.length > MOST_CHARACTERS)
    throw new Error(
      `All your pictures together may take ${MOST_CHARACTERS / 1e6} MB of this browser’s storage. ${advice}`,
    );
  const [key, before] = [`cell.${id}`, localStore().get(`cell.${id}`)];
  localStore().amend(key, { picture });
  const full = localStore().unkept.has(key) && localStore().trouble !== "off";
  localStore().set(key, before);
  if (full) throw new Error(`This browser’s storage is too full for it. ${advice}`);
}

export class PictureField {
  /** @param {import("./cells.js").CellView} view */
  constructor(view) {
    this.view = view;
    this.image = addElement(view.body, "img", { className: "own-picture", hidden: true });
    this.root = addElement(view.body, "div", { className: "row" });
    const picker = addElement(this.root, "input", { type: "file", accept: "image/*", hidden: true });
    picker.onchange = () => this.take(picker.files?.[0]).then(() => (picker.value = ""));
    this.add = addButton(this.root, "", () => picker.click());
    this.remove = addButton(this.root, "Remove the picture", () =>
      view.outline.amend(view.cell, { picture: undefined }, "Removed a picture."),
    );
    const placeholder = "What it shows, for those who cannot see it";
    this.description = addElement(this.root, "input", {
      type: "text",
      className: "wide",
      placeholder,
      ariaLabel: placeholder,
    });
    this.description.oninput = () =>
      localStore().amend(`cell.${view.cell.id}`, { description: this.description.value });
    this.complaint = addElement(this.root, "p", { className: "wrong", role: "alert" });
    // An office program copies a picture of its text too.
    view.body.onpaste = ({ clipboardData }) => clipboardData?.getData("text") || this.take(clipboardData?.files[0]);
  }

  /** @param {File | undefined} file */
  async take(file) {
    if (!file) return;
    try {
      const picture = await shrunk(file);
      needRoom(this.view.cell.id, picture);
      this.view.outline.amend(this.view.cell, { picture }, "Added a picture.");
      this.complaint.textContent = "";
    } catch (error) {
      this.complaint.textContent = `“${file.name}” was not added. ${/** @type {Error} */ (error).message}`;
    }
  }

  /** @param {import("./books.js").Cell} cell @param {boolean} editing */
  show({ picture, description = "" }, editing) {
    if (picture && this.image.src !== picture) this.image.src = picture;
    this.image.alt = description;
    if (this.description.value !== description) this.description.value = description;
    this.image.hidden = this.remove.hidden = this.description.hidden = !picture;
    this.add.textContent = picture ? "Replace the picture" : "Add a picture";
    this.root.hidden = !editing;
  }
}
