// Keeps a copy of the user's work in this tab's sessionStorage, and hands it back after a reload.
const PREFIX = "tardyviz.";

function storedBeforeThisLoad() {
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

// Streamlit adds a history entry for every step, which would make the Back button useless.
// And a new stage should be read from its top.
function watchTheAddress() {
  const push = history.pushState.bind(history);
  history.pushState = (state, title, url) => {
    const [before, after] = [new URL(location.href), new URL(url, location.href)];
    if (before.searchParams.get("stage") !== after.searchParams.get("stage")) {
      document.querySelector('[data-testid="stMain"]')?.scrollTo(0, 0);
    }
    const samePage = before.pathname === after.pathname;
    return samePage ? history.replaceState(state, title, url) : push(state, title, url);
  };
}

export default function ({ data, setStateValue }) {
  if (!window.tardyvizKept) {
    window.tardyvizKept = storedBeforeThisLoad();
    watchTheAddress();
  }
  if (data.recall) {
    const kept = data.needed ? { ...window.tardyvizKept, ...storedBeforeThisLoad() } : window.tardyvizKept;
    const unsent = window.tardyvizAnswered !== data.recall;
    if (unsent && (data.needed || Object.keys(kept).length)) {
      window.tardyvizAnswered = data.recall;
      setStateValue("kept", kept);
    }
  } else if (data.text) {
    try {
      sessionStorage.setItem(PREFIX + data.name, data.text);
    } catch {
      // Too large for the browser's quota: a reload then says that the file is needed.
    }
  }
}
