// Shows the next or the previous step at the click, before the server has answered.
// The answer always replaces it, so this can be early but never stays wrong.
const MOVES = { ArrowLeft: -1, ArrowRight: 1 };

function moveOfClick({ target }, { buttons }) {
  const button = target.closest?.("button:enabled");
  return Number(Object.keys(buttons).find((move) => button?.closest(buttons[move])) ?? 0);
}

function moveOfKey(event, { keyboard, buttons }) {
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  // In other widgets an arrow key may mean something else.
  const free = event.target.matches?.("body, [data-testid=stMain], .stMain .stButton button");
  const move = keyboard && free && !modified ? (MOVES[event.key] ?? 0) : 0;
  return move && document.querySelector(`${buttons[move]} button:enabled`) ? move : 0;
}

function mount(component, show) {
  const { data, parentElement } = component;
  const known = parentElement.querySelector(".live");
  const box = known ?? parentElement.appendChild(document.createElement("div"));
  Object.assign(box, { component, offset: 0 });
  if (!known) {
    box.className = "live";
    followSteps(box, show);
  }
  display(box, data.content, show);
  return box;
}

function display(box, content, show) {
  if (content == null || content === box.content) return;
  box.content = content;
  show(box);
}

function followSteps(box, show) {
  const listening = new AbortController();
  for (const [type, moveOf] of Object.entries({ click: moveOfClick, keydown: moveOfKey })) {
    const follow = (event) => {
      const { content, steps } = box.component.data;
      if (!box.isConnected) return listening.abort();
      if (!steps) return;
      const offset = box.offset + moveOf(event, steps);
      const wanted = offset ? steps.contents[offset] : content;
      if (wanted == null) return;
      box.offset = offset;
      display(box, wanted, show);
    };
    window.addEventListener(type, follow, { capture: true, signal: listening.signal });
  }
}
