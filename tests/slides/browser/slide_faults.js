// Lists what is wrong with the slide on show, in a window of 1280×720.
() => {
  const slide = document.querySelector(".slide:not([inert])");
  const faults = [];
  const texts = [];
  const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const element = node.parentElement;
    const range = document.createRange();
    range.selectNode(node);
    const box = range.getBoundingClientRect();
    const text = node.data.replaceAll("\u200b", "").trim();
    if (!text || !box.width || element.closest("[inert]") || !element.checkVisibility({ opacityProperty: true }))
      continue;
    texts.push({ element, box, text: text.slice(0, 30), label: element.closest("text, .drag-piece") });
  }

  const scaleOf = (element) => {
    if (element instanceof SVGElement) {
      const { a, b } = element.closest("text").getScreenCTM();
      return Math.hypot(a, b);
    }
    const holder = element.closest(".slide-figures, .slide");
    return holder.getBoundingClientRect().width / parseFloat(getComputedStyle(holder).width);
  };
  const meet = (one, other, slack) =>
    Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > slack;
  // A line's box is taller than its letters.
  const margin = (box) => 0.22 * Math.min(box.height, 40);
  const corner = document.querySelector(".deck-corner").getBoundingClientRect();

  for (const { element, box, text } of texts) {
    const isIndex = element.closest(
      ":is(msub, msup, msubsup, munder, munderover, mfrac) > :not(:first-child), mfrac, tspan[style*='70%']",
    );
    const least = element.closest("g[class$=tick]") ? 20 : 24;
    const size = parseFloat(getComputedStyle(element).fontSize) * scaleOf(element);
    if (size < least - 0.05 && !isIndex) faults.push(`“${text}” has ${size.toFixed(1)} px`);
    const frame = (element.closest("svg.main-svg, .words, header") ?? slide).getBoundingClientRect();
    const beyond = Math.max(
      frame.left - box.left,
      box.right - frame.right,
      frame.top - box.top - margin(box),
      box.bottom - frame.bottom - margin(box),
    );
    if (beyond > 2 || box.right > innerWidth || box.bottom > innerHeight) faults.push(`“${text}” overflows`);
    if (meet(box, corner, 2)) faults.push(`“${text}” is in the room's corner`);
  }
  const heading = slide.querySelector("h2");
  if (heading.scrollWidth > heading.clientWidth) faults.push("the title is cut short");
  const { scrollHeight, scrollWidth } = document.documentElement;
  const scrollable = getComputedStyle(document.documentElement).overflow !== "hidden";
  if (scrollable && (scrollHeight > innerHeight || scrollWidth > innerWidth)) faults.push("the page scrolls");

  const labels = texts.filter(({ label }) => label);
  for (const [index, one] of labels.entries()) {
    for (const other of labels.slice(index + 1)) {
      const slack = margin(one.box) + margin(other.box);
      if (one.label !== other.label && meet(one.box, other.box, slack))
        faults.push(`“${one.text}” overlaps “${other.text}”`);
    }
  }
  return [...new Set(faults)];
};
