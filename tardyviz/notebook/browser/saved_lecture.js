// The script of a saved notebook: its players, and a button that presents it without a server.
import { addButton } from "./elements.js";
import { startPlayers } from "./saved_players.js";
import { lectureTalk } from "./talks.js";

/** lessons/notebook/exports.py ends the script with a call of this. @param {import("./talks.js").Lecture} lecture */
export async function startNotebook(lecture) {
  document.querySelector("h1")?.after(addButton(document.body, "Present", () => lectureTalk(lecture)));
  if (new URLSearchParams(location.search).get("present") === "true") lectureTalk(lecture);
  await startPlayers(document, true);
}
