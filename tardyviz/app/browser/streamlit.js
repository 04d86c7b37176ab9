// Streamlit remembers light or dark for the path that the page was loaded from, and only for that.

/** @param {string} base @param {string[]} routes */
export function shareTheme(base, routes) {
  /** @param {string} path */
  const keyOf = (path) => `stActiveTheme-${path}-v2`;
  const [own, folder] = [keyOf(location.pathname), new URL(base).pathname];
  try {
    let known = localStorage.getItem(own);
    const copy = () => {
      const theme = localStorage.getItem(own);
      if (theme === known || theme === null) return;
      known = theme;
      for (const route of ["", ...routes]) localStorage.setItem(keyOf(folder + route), theme);
    };
    for (const type of ["click", "keyup"]) window.addEventListener(type, () => setTimeout(copy), true);
  } catch {
    // Without storage, Streamlit remembers no theme either.
  }
}
