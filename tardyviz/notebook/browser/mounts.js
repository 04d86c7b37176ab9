// The scripts that fill the places of notebook/lasting.py, and what lasts as long as the page.
import { offerKeeping } from "./keeping.js";
import { mountNamed } from "./named.js";
import { mountNotebook } from "./notebook.js";
import { mountNote } from "./notes.js";
import { markProgress, mountStanding } from "./progress.js";
import { mountResume, watchStops } from "./resume.js";
import { warnOfStorage } from "./storage_alarm.js";

/** By their part. The host adds Plotly's address to the data. @type {Record<string, (parent: HTMLElement, data: any) => unknown>} */
export const MOUNTS = {
  note: mountNote,
  named: mountNamed,
  standing: mountStanding,
  resume: mountResume,
  notebook: (parentElement, data) =>
    mountNotebook({ parentElement, data: { ...data, reset: data.view }, setStateValue() {} }),
};

/** @param {import("../../document/browser/sync.js").TabSync} sync */
export function startKeeping(sync) {
  window.tardyviz = { ...window.tardyviz, sync };
  sync.onDrawn = watchStops();
  markProgress();
  offerKeeping();
  warnOfStorage();
}
