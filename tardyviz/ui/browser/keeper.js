// Keeps a copy of the user's work in this tab's sessionStorage, and hands it back after a reload.
import { watchTheAddress } from "./address.js";

const PREFIX = "tardyviz.";
/** Where the players stand, by name. */
const reported = {};

function stored() {
  /** @type {Record<string, string>} */
  const found = {};
  try {
    for (const [key, text] of Object.entries(sessionStorage)) {
      if (key.startsWith(PREFIX)) found[key.slice(PREFIX.length)] = text;
    }
  } catch {
    // Storage is switched off: the address bar still holds all that fits in it.
  }
  return found;
}

/** @param {Component<{version: string, recall?: string, needed?: boolean, name?: string, text?: string}>} component */
export default function ({ data, setStateValue, setTriggerValue }) {
  const shared = (window.tardyviz ??= {});
  if (!shared.kept) {
    shared.kept = stored();
    watchTheAddress(data.version);
  }
  if (data.recall) {
    const kept = data.needed ? { ...shared.kept, ...stored() } : shared.kept;
    if (shared.answered !== data.recall && (data.needed || Object.keys(kept).length)) {
      shared.answered = data.recall;
      setStateValue("kept", kept);
    }
    return;
  }
  if (data.name === "pages") {
    shared.returnTo = (stage) => setTriggerValue("returned", stage);
    shared.report = (name, place) => setStateValue("places", Object.assign(reported, { [name]: place }));
  }
  try {
    if (data.text) sessionStorage.setItem(PREFIX + data.name, data.text);
  } catch {
    // Too large for the browser's quota: a reload then says that the file is needed.
  }
}
