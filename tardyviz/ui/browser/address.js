// The address bar: values that only the browser knows, and what enters the history.

/** @param {URL} address */
function withLiveValues(address) {
  for (const [name, text] of Object.entries(window.tardyviz?.live?.get(address.pathname) ?? {})) {
    if (text === null) address.searchParams.delete(name);
    else address.searchParams.set(name, text);
  }
  return address;
}

/** @type {number | undefined} */
let pendingAddress;

/**
 * Keeps a parameter at this value whatever the server sends, which may be some steps behind.
 * @param {string} name @param {string | null} text
 */
export function setLiveValue(name, text) {
  const live = ((window.tardyviz ??= {}).live ??= new Map());
  live.set(location.pathname, { ...live.get(location.pathname), [name]: text });
  // Safari refuses more than 100 changes in 10 s, which a drag would pass.
  pendingAddress ??= setTimeout(() => {
    pendingAddress = undefined;
    history.replaceState(history.state, "", withLiveValues(new URL(location.href)));
  }, 120);
}

/** @param {URL} address */
function stageOf(address) {
  return address.searchParams.get("stage") ?? "1";
}

/**
 * Streamlit adds a history entry for every change of a value. Only a page or a stage should.
 * @param {string} version The links' version. An address without it has yet to be rewritten.
 */
export function watchTheAddress(version) {
  const push = history.pushState.bind(history);
  let shown = new URL(location.href);
  // From Back or Forward until the reader acts again, a new entry would cut off those ahead.
  let returning = false;
  for (const type of ["pointerdown", "keydown", "click"]) {
    window.addEventListener(type, () => (returning = false), { capture: true });
  }
  history.pushState = (state, title, url) => {
    const before = new URL(location.href);
    shown = new URL(url ?? "", before);
    if (before.pathname !== shown.pathname) return push(state, title, shown);
    const settled = !returning && before.searchParams.get("v") === version;
    const newStage = settled && stageOf(before) !== stageOf(shown);
    if (newStage) document.querySelector("h1")?.scrollIntoView({ block: "end", inline: "nearest" });
    if (newStage) push(state, title, withLiveValues(shown));
    else history.replaceState(state, title, withLiveValues(shown));
  };
  /** @param {PopStateEvent} event */
  const returned = (event) => {
    const before = shown;
    returning = true;
    shown = new URL(location.href);
    if (before.pathname !== shown.pathname) return;
    // The server cannot tell this from an address that lags behind a click, so it is told.
    event.stopImmediatePropagation();
    window.tardyviz?.returnTo?.(stageOf(shown));
  };
  window.addEventListener("popstate", returned, { capture: true });
}
