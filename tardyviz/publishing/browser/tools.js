// The menus and buttons that only a site has.
import { addElement, sync } from "../../document/browser/elements.js";

/** The link to the page, to copy. @param {HTMLElement} parent */
export function mountLink(parent) {
  const field = parent.querySelector("input") ?? addElement(parent, "input", { ariaLabel: "Link", readOnly: true });
  const show = () => {
    // A bare address would open the page with the other reader's own work.
    field.value = `${location.href.split(/[?#]/)[0]}?${sync().history.address.split("?")[1]}`;
  };
  /** @type {HTMLDetailsElement} */ (parent.closest("details")).ontoggle = show;
  field.onfocus = () => field.select();
  show();
}

export function watchTools() {
  /** @param {EventTarget | null} target */
  const closeMenusBut = (target) => {
    for (const menu of document.querySelectorAll(".site-tools details[open]")) {
      if (!(target instanceof Node && menu.contains(target))) menu.removeAttribute("open");
    }
  };
  window.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenusBut(null));
  window.addEventListener("click", ({ target }) => {
    closeMenusBut(target);
    if (target instanceof Element && target.matches("[data-print]")) print();
  });
}
