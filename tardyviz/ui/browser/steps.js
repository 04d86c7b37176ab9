// Shows a step at the click or during a drag, by fetching its scene from ui/scene_route.py.
// The rerun's answer always replaces it, so this can be early but never stays wrong.
const ARROWS = { ArrowLeft: "back", ArrowRight: "next" };
const MOST_KEPT = 50;

class Stepper {
  boxes = new Map();
  scenes = new Map();
  stale = [];

  constructor() {
    const handlers = { pointerdown: this.press, click: this.click, keydown: this.key };
    for (const [type, handler] of Object.entries(handlers)) {
      const listener = (event) => this.isOnPage() && handler.call(this, event);
      window.addEventListener(type, listener, { capture: true });
    }
    for (const type of ["pointerup", "pointercancel", "keyup"]) {
      window.addEventListener(type, () => this.release(), { capture: true });
    }
  }

  isOnPage() {
    return [...this.boxes.values()].some((box) => box.isConnected);
  }

  answered(steps, box) {
    if (steps.address !== this.steps?.address) this.scenes.clear();
    this.boxes.set(steps.part, box);
    this.steps = steps;
    this.wanted = null;
    this.moved = false;
    this.restoreScrubber();
    this.fetch(steps.onward);
  }

  fetch(index) {
    if (!this.scenes.has(index)) {
      if (this.scenes.size >= MOST_KEPT) this.scenes.clear();
      const scene = window
        .fetch(`${this.steps.address}/${index}`)
        .then((response) => response.json())
        .catch(() => void this.scenes.delete(index));
      this.scenes.set(index, scene);
    }
    return this.scenes.get(index);
  }

  // One request at a time, so that a drag costs the server no more than the browser can draw.
  async show(index) {
    this.wanted = index;
    if (this.showing) return;
    this.showing = true;
    try {
      while (this.wanted !== null) {
        const [asked, steps] = [this.wanted, this.steps];
        const scene = await this.fetch(asked);
        if (this.steps !== steps) continue;
        if (this.wanted === asked) this.wanted = null;
        for (const [part, box] of this.boxes) if (box.isConnected) box.display(scene?.[part]);
        if (scene && !this.scrubbing) this.advanceScrubber(asked + 1);
      }
    } finally {
      this.showing = false;
    }
  }

  targetOf(element) {
    const button = element?.closest?.("button:enabled");
    return Object.entries(this.steps.moves).find(([selector]) => button?.closest(selector))?.[1];
  }

  // The targets hold for the step that the server sent, so a second move waits for its answer.
  move(element) {
    const index = this.targetOf(element);
    if (index !== undefined && !this.moved) this.jump(index);
  }

  // Streamlit sends the click from a timer. Drawing after that lets the server work meanwhile.
  jump(index) {
    const { steps } = this;
    this.moved = true;
    this.fetch(index);
    setTimeout(() => setTimeout(() => this.steps === steps && this.show(index)));
  }

  press({ target }) {
    const index = this.targetOf(target);
    if (index !== undefined) this.fetch(index);
    this.followScrubber(target);
  }

  click({ target }) {
    this.move(target);
  }

  key(event) {
    this.followScrubber(event.target);
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    // In other widgets an arrow key may mean something else.
    const free = event.target.matches?.("body, .stMain, .stMain :is(.stButton, .jumps) button");
    const button = this.steps.arrows[ARROWS[event.key]];
    if (button && free && !modified) this.move(document.querySelector(`${button} button`));
  }

  followScrubber(element) {
    const input = element.closest?.(this.steps.scrubber)?.querySelector("input");
    if (!input) return;
    this.release();
    this.restoreScrubber();
    // During a drag there is no rerun, so Streamlit's own elements still show the old step.
    const controls = input.closest(".stHorizontalBlock");
    this.stale = [
      ...controls.closest(".stVerticalBlock").querySelectorAll(".stElementContainer, .stExpander"),
    ].filter((other) => !controls.contains(other) && !other.querySelector(".live"));
    this.scrubbing = new MutationObserver(() => {
      const index = input.valueAsNumber - 1;
      this.moved = index !== this.steps.index;
      this.show(index);
      for (const other of this.stale) other.toggleAttribute("data-behind", true);
    });
    this.scrubbing.observe(input, { attributeFilter: ["value"] });
  }

  release() {
    this.scrubbing?.disconnect();
    this.scrubbing = null;
    for (const other of this.stale.splice(0)) other.removeAttribute("data-behind");
  }

  // Only its look changes, through style.css: a new value would start a second rerun.
  advanceScrubber(step) {
    const input = document.querySelector(`${this.steps.scrubber} input`);
    const thumb = input?.closest("[data-rac]");
    if (!thumb) return;
    const label = input.getAttribute("aria-valuetext").replace(/\d+$/, step);
    this.track = thumb.parentElement;
    this.track.toggleAttribute("data-early", true);
    this.track.style.setProperty("--label", `"${label}"`);
    this.track.style.setProperty("--place", `${(100 * (step - 1)) / (input.max - 1)}%`);
    this.track.style.setProperty("--fill", getComputedStyle(thumb).backgroundColor);
  }

  restoreScrubber() {
    this.track?.removeAttribute("data-early");
  }
}

function mount(component, show) {
  const { data, parentElement } = component;
  const box =
    parentElement.querySelector(".live") ??
    parentElement.appendChild(Object.assign(document.createElement("div"), { className: "live" }));
  box.component = component;
  box.display = (content) => {
    if (content == null || content === box.content) return;
    box.content = content;
    show(box);
  };
  if (data.steps) {
    // The parts of a stepper are separate modules, so they meet on the window.
    const steppers = (window.tardyvizSteppers ??= {});
    box.stepper = steppers[data.steps.scrubber] ??= new Stepper();
    box.stepper.answered(data.steps, box);
  }
  box.display(data.content);
  return box;
}
