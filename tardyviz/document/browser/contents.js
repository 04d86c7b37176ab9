// The list of contents keeps the reader's place in view. On a narrow screen it opens at its button.

/** @param {boolean} open */
function showContents(open) {
  document.querySelector(".contents > button")?.setAttribute("aria-expanded", String(open));
}

export function watchContents() {
  // Streamlit builds the list anew for each stage, and an animation tells when it is on show.
  let scrolled = 0;
  /** @type {(type: string, selector: string, listener: (target: Element) => unknown) => void} */
  const on = (type, selector, listener) =>
    addEventListener(
      type,
      ({ target }) => target instanceof Element && target.matches(selector) && listener(target),
      true,
    );
  on("scroll", ".lessons", (list) => (scrolled = list.scrollTop));
  on("animationstart", ".lessons", (list) => {
    list.scrollTop = scrolled;
    [...list.querySelectorAll("[aria-current]")].at(-1)?.scrollIntoView({ block: "nearest" });
  });
  on("click", "*", (target) => showContents(target.matches('.contents > [aria-expanded="false"]')));
  addEventListener("keydown", ({ key }) => key === "Escape" && showContents(false));
}
