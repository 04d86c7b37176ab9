// The script of single_file.py: it draws the figures, runs the players, and presents.
import { addButton } from "../../document/browser/elements.js";
import { LiveView } from "../../document/browser/live.js";
import { followTheMedium } from "../../document/browser/plot.js";
import { startLecture } from "../../slides/browser/presentations.js";

/** @param {import("../../slides/browser/presentations.js").Lecture} lecture */
export async function start(lecture) {
  const [header, main] = ["header", "main"].map((name) => /** @type {HTMLElement} */ (document.querySelector(name)));
  addButton(header, "Present", () => startLecture(lecture));
  if (new URLSearchParams(location.search).get("present") === "true") startLecture(lecture);
  window.addEventListener("beforeprint", () => {
    for (const fold of main.querySelectorAll(".fold")) fold.toggleAttribute("open", true);
  });
  followTheMedium();
  await new LiveView(main, { act: () => 0 }).show(null);
}
