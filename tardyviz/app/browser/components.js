// All that lasts as long as the page. It comes once, before or after the first run of hear.js.
import { upgradeStorage } from "../../migrations/browser_storage.js";
import { addElement } from "./elements.js";
import { Keeper } from "./keeper.js";
import { offerKeeping } from "./keeping.js";
import { mountNamed } from "./named.js";
import { mountResume, watchStops } from "./notebook_resume.js";
import { mountNote } from "./notes.js";
import { markProgress, mountStanding } from "./progress.js";
import { warnOfStorage } from "./storage_alarm.js";
import { shareTheme } from "./theme.js";

/** @param {Component<Outline & {style: string}>} component */
export default function ({ data }) {
  const shared = (window.tardyviz ??= {});
  if (shared.start) return;
  shared.parts = { note: mountNote, named: mountNamed, standing: mountStanding, resume: mountResume };
  shared.start = (line) => {
    upgradeStorage();
    const made = (shared.keeper = new Keeper(line, data));
    addElement(document.head, "style", { textContent: data.style });
    shareTheme(made.history.base, Object.keys(data.lessons));
    made.onDrawn = watchStops();
    markProgress();
    offerKeeping();
    warnOfStorage();
    return made;
  };
  if (shared.line) shared.start(shared.line).hear(shared.line);
}
