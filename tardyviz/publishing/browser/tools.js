// The menus and buttons that only a site has.
import { addElement, sync } from "../../document/browser/elements.js";

/** They take the address, or the work, as it is at the click. */
const HASTY = ".present, .safekeeping > button:first-of-type, .site-tools summary:has(~ * input)";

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

/** @param {() => Promise<unknown> | null} behind Until Python has followed the reader. */
export function watchTools(behind) {
  /** @param {MouseEvent} event */
  const putOff = async (event) => {
    const tool = event.isTrusted && event.target instanceof Element && event.target.closest(HASTY);
    const waiting = tool && behind();
    if (!waiting || !(tool instanceof HTMLElement)) return;
    event.preventDefault();
    event.stopPropagation();
    if (tool.classList.contains("put-off")) return;
    tool.classList.add("put-off");
    await waiting;
    tool.classList.remove("put-off");
    if (tool.isConnected) tool.click();
  };
  window.addEventListener("click", putOff, true);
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
