// Draws one view of every_label.py with the app's own modules, and lists what is wrong with its labels.
async (view) => {
  const { axesOf, drawFigure } = await import("document/browser/plot.js");
  const { DragView } = await import("document/browser/drag_view.js");
  const { SlideView } = await import("slides/browser/slide.js");
  const [LEAST, LEAST_SHARE] = [11, 0.3];

  for (const box of document.querySelectorAll(".js-plotly-plot")) window.Plotly.purge(box);
  document.body.innerHTML = '<div class="deck"><div style="position: relative; flex: none"></div></div>';
  const root = document.body.firstChild.firstChild;
  let drawn = 0;
  root.addEventListener("figuredrawn", () => drawn++, true);
  if (view.scene) {
    root.style.cssText += "width: 744px; height: 418px; transform-origin: 0 0; scale: 1.72";
    const slide = { ...view, name: "", title: "", count: 1, buttons: [], scenes: new Map([[0, view.scene]]) };
    const shown = new SlideView(root, () => 0);
    shown.root.inert = false;
    shown.show({ group: { origin: {}, slides: [slide] }, slide: 0, step: 0, revealed: view.revealed }, 0);
  } else {
    root.style.width = `${view.width}px`;
    if (view.pieces) new DragView(root, view.pieces, () => 0).update(view.pieces);
    else drawFigure(root.appendChild(document.createElement("div")), view.figure);
  }
  while (drawn < root.querySelectorAll(".js-plotly-plot").length) await new Promise((done) => setTimeout(done));

  const [faults, lines] = [[], []];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    const label = element.closest("text, .drag-piece, td, th");
    const text = node.data.replaceAll("\u200b", "").trim();
    if (!label || !text || !element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
    const range = document.createRange();
    range.setStart(node, node.data.search(/[^\s\u200b]/));
    range.setEnd(node, node.data.trimEnd().length);
    const box = range.getBoundingClientRect();
    if (!box.width) continue;
    const { a, b } = label.getScreenCTM?.() ?? { a: root.getBoundingClientRect().width / root.offsetWidth, b: 0 };
    const size = parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
    // A line's box is taller than its letters, and a slanted line's is larger in both directions.
    const [slack, slanted] = [0.22 * size, Math.min(Math.abs(a), Math.abs(b)) > 0.01];
    lines.push({ label, text, box, slack, slanted });

    const isIndex = element.closest("math, tspan[style*='70%']");
    if (size < LEAST - 0.05 && !isIndex) faults.push(["small", `“${text}” has ${size.toFixed(1)} px`]);
    const bar = label.matches(".bartext-inside") && label.parentElement.querySelector("path");
    const frames = [bar, label.closest(".drag-piece"), label.closest("svg.main-svg, .words")].filter(Boolean);
    const isCut = frames.some((frame) => {
      const { left, right, top, bottom } = frame.getBoundingClientRect();
      return Math.max(left - box.left, box.right - right, top - box.top - slack, box.bottom - bottom - slack) > 2;
    });
    if (isCut) faults.push(["cut", `“${text}”`]);
  }

  for (const [index, one] of lines.entries()) {
    for (const other of lines.slice(index + 1)) {
      const across = Math.min(one.box.right, other.box.right) - Math.max(one.box.left, other.box.left);
      const down = Math.min(one.box.bottom, other.box.bottom) - Math.max(one.box.top, other.box.top);
      if (one.label === other.label || (one.slanted && other.slanted)) continue;
      if (across > 1 && down > one.slack + other.slack) faults.push(["overlap", `“${one.text}” on “${other.text}”`]);
    }
  }

  for (const box of root.querySelectorAll(".js-plotly-plot")) {
    const share = axesOf(box).area.width / box.getBoundingClientRect().width;
    if (share < LEAST_SHARE) faults.push(["squeezed", `the axes have ${share.toFixed(2)} of the width`]);
  }

  const labels = [...new Set(lines.map(({ label }) => label))];
  const textOf = (label) => lines.flatMap((line) => (line.label === label ? [line.text] : [])).join(" ");
  const rows = labels.filter((label) => label.closest(".ytick")).filter((label) => textOf(label).includes("…"));
  for (const row of rows) {
    const isTwin = (other) =>
      other !== row && other.closest("svg") === row.closest("svg") && nameOf(other) === nameOf(row);
    const nameOf = (label) => textOf(label).replace(/^\d+\. |(, weight| \().*/g, "");
    if (rows.some(isTwin)) faults.push(["alike", `“${textOf(row)}”`]);
  }

  const { pictures } = (view.revealed === false ? view.scene.prediction.before : view.scene) ?? { pictures: [view] };
  const hidden = [...root.querySelectorAll(".js-plotly-plot")].flatMap((box, position) => {
    const { data } = box.matches(".drag-figure") ? JSON.parse(view.pieces.content) : pictures[position].figure;
    const lost = box.data.flatMap(({ text }, trace) =>
      [text ?? []]
        .flat()
        .map(
          (shown, at) =>
            !String(shown).trim() && (Array.isArray(data[trace].text) ? data[trace].text[at] : data[trace].text),
        ),
    );
    const notes = box.layout.annotations?.map(({ text, hovertext }) => text === "…" && hovertext) ?? [];
    return [...lost, ...notes].filter((text) => text?.trim?.());
  });
  return { faults, hidden, labels: labels.map(textOf) };
};
