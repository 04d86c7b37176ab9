// On a narrow screen, the list of contents opens at its button, and closes at any other click.

/** @param {boolean} open */
function showContents(open) {
  document.querySelector(".contents > button")?.setAttribute("aria-expanded", String(open));
  if (open) showPlace();
}

/** Scrolls the list to the stage on show, or else to its lesson. */
export function showPlace() {
  [...document.querySelectorAll(".contents [aria-current]")].at(-1)?.scrollIntoView({ block: "nearest" });
}

export function foldContents() {
  /** @param {Event} event */
  const clicked = ({ target }) =>
    showContents(target instanceof Element && target.matches('.contents > [aria-expanded="false"]'));
  window.addEventListener("click", clicked, true);
  window.addEventListener("keydown", ({ key }) => key === "Escape" && showContents(false));
}
