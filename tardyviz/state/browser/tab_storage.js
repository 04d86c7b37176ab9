// What a presentation and its room keep in the tab. Without storage, they last until the page is reloaded.
import { OURS } from "./local_store.js";

/** @param {string} name @returns {any} Null if there is nothing. */
export function keptInTab(name) {
  try {
    return JSON.parse(sessionStorage.getItem(OURS + name) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} name @param {unknown} value @returns {boolean} Whether the browser took it. */
export function keepInTab(name, value) {
  try {
    if (value === null) sessionStorage.removeItem(OURS + name);
    else sessionStorage.setItem(OURS + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
