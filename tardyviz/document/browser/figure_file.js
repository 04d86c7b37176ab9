// A figure as an SVG file, with whatever the reader has dragged onto it.
import { saveFile } from "./elements.js";

/** A cell's title or the stage, the beginning of the description, and the step. @param {HTMLElement} box */
function figureName(box) {
  const where =
    box.closest("[data-name]")?.getAttribute("data-name") ??
    window.tardyviz?.sync?.history.page?.title ??
    document.title;
  const what = box
    .closest("[aria-label]")
    ?.getAttribute("aria-label")
    ?.split(/[.,:;]/)[0]
    .split(" ")
    .slice(0, 7)
    .join(" ");
  const step = box.closest("[data-step]")?.getAttribute("data-step");
  return [where, what, step && `step ${step}`].filter(Boolean).join(" ");
}

/** The pieces are elements above the figure, so each becomes a rectangle. @param {Element} svg @param {HTMLElement} box */
function addPieces(svg, box) {
  const [origin, layer] = [box.getBoundingClientRect(), box.parentElement?.querySelector(".drag-layer")];
  const scale = origin.width / box.clientWidth;
  /** @type {(tag: string, attributes: object) => Element} */
  const add = (tag, attributes) => {
    const element = svg.appendChild(svg.ownerDocument.createElementNS(svg.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  };
  /** @param {DOMRect} rectangle */
  const placed = ({ x, y, width, height }) => ({
    x: (x - origin.x) / scale,
    y: (y - origin.y) / scale,
    width: width / scale,
    height: height / scale,
  });
  let top = 0;
  for (const piece of layer?.querySelectorAll(".drag-holder > :not(.drag-guide)") ?? []) {
    const [style, spot] = [getComputedStyle(piece), placed(piece.getBoundingClientRect())];
    if (!spot.width) continue;
    top = Math.min(top, spot.y - 2);
    const fill = style.backgroundColor.startsWith("rgb") ? style.backgroundColor : style.getPropertyValue("--fill");
    const dashes = style.borderTopStyle === "dashed" ? "5 3" : "none";
    add("rect", {
      ...spot,
      rx: 4,
      fill,
      stroke: style.borderTopColor,
      "stroke-width": parseFloat(style.borderTopWidth),
      "stroke-dasharray": dashes,
    });
    const texts = document.createNodeIterator(piece, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node?.parentElement; node = texts.nextNode()) {
      const [range, { color, fontSize, fontFamily }] = [document.createRange(), getComputedStyle(node.parentElement)];
      range.selectNode(node);
      const { x, y, width, height } = placed(range.getBoundingClientRect());
      const font = { fill: color, "font-size": fontSize, "font-family": fontFamily, "text-anchor": "middle" };
      if (width) add("text", { x: x + width / 2, y: y + 0.75 * height, ...font }).textContent = node.textContent;
    }
  }
  svg.setAttribute("viewBox", `0 ${top} ${box.clientWidth} ${box.clientHeight - top}`);
  svg.setAttribute("height", String(box.clientHeight - top));
}

/** @param {HTMLElement} box */
export async function saveFigure(box) {
  const text = await window.Plotly.toImage(box, {
    format: "svg",
    imageDataOnly: true,
    width: box.clientWidth,
    height: box.clientHeight,
  });
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  if (box.matches(".drag-figure")) addPieces(svg, box);
  saveFile(figureName(box), "svg", new XMLSerializer().serializeToString(svg));
}
