// What a presentation and its room keep in the tab. Without storage, they last until the page is reloaded.

/** @param {string} name @returns {any} Null if there is nothing. */
export function keptInTab(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`tardyviz.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/** @param {string} name @param {unknown} value @returns {boolean} Whether the browser took it. */
export function keepInTab(name, value) {
  try {
    if (value === null) sessionStorage.removeItem(`tardyviz.${name}`);
    else sessionStorage.setItem(`tardyviz.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
