// The script of a saved notebook: its players, and a button that presents it without a server.
import { addButton } from "../../document/browser/elements.js";
import { startHandout } from "../../document/browser/saved_players.js";
import { startLecture } from "../../slides/browser/presentations.js";

/** notebook/exports.py calls this. @param {import("../../slides/browser/presentations.js").Lecture} lecture */
export async function startNotebook(lecture) {
  document.querySelector("h1")?.after(addButton(document.body, "Present", () => startLecture(lecture)));
  if (new URLSearchParams(location.search).get("present") === "true") startLecture(lecture);
  await startHandout();
}
