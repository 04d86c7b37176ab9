// The counts of closed votes. They are kept here, so that they outlast the room's server.
import { saveFile } from "../../document/browser/elements.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";

const COUNTS_HEADERS = ["number", "question", "round", "answer", "votes", "right"];

/** @param {string} cell */
const quotedCell = (cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export class RoomCounts {
  /** `Room.counts` of room/room.py, as a Map for its order. @type {Map<string, string[][]>} */
  polls = new Map(keptInTab("counts"));

  /** @param {Record<string, string[][]>} counts @returns Whether they would outlast a reload. */
  add(counts) {
    for (const [name, lines] of Object.entries(counts)) this.polls.set(name, lines);
    return keepInTab("counts", [...this.polls]);
  }

  clear() {
    this.polls.clear();
    keepInTab("counts", null);
  }

  download() {
    const lines = [...this.polls.values()].flatMap((own, at) => own.map((line) => [String(at + 1), ...line]));
    const text = [COUNTS_HEADERS, ...lines].map((line) => `${line.map(quotedCell).join(",")}\r\n`).join("");
    // Excel takes a file for UTF-8 only if it begins with the byte-order mark.
    saveFile("counts", "csv", `\uFEFF${text}`);
  }
}
