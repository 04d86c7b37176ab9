// The line that says what a site is waiting for, or what has failed.
import { addButton, addElement } from "../../document/browser/elements.js";

const PATIENCE_MS = 1000;

export class Status {
  /** @param {() => void} again */
  constructor(again) {
    this.root = addElement(document.body, "section", { className: "site-status", ariaLabel: "Status", hidden: true });
    // Each per cent would be read aloud, so a screen reader hears only the phases.
    this.spoken = addElement(this.root, "span", { className: "unseen", role: "status" });
    this.words = addElement(this.root, "p", { ariaHidden: "true" });
    this.bar = addElement(this.root, "progress", { ariaLabel: "Python" });
    this.again = addButton(this.root, "Try again", () => {
      this.hide();
      again();
    });
  }

  /** @param {import("./python.js").PythonState} state */
  show({ phase, share, words }) {
    if (this.root.dataset.phase !== phase || phase === "failed") this.spoken.textContent = words;
    this.root.dataset.phase = phase;
    this.root.hidden = phase === "ready";
    this.words.textContent = words;
    this.again.hidden = phase !== "failed";
    this.bar.hidden = phase === "failed";
    if (phase === "fetching") this.bar.value = share;
    else this.bar.removeAttribute("value");
  }

  /** @param {string} words */
  fail(words) {
    this.show({ phase: "failed", share: 0, words });
  }

  /** @template Answer @param {Promise<Answer>} work Is told of if it takes long. */
  async during(work) {
    const timer = setTimeout(() => this.show({ phase: "starting", share: 0, words: "Computing…" }), PATIENCE_MS);
    const answer = await work.finally(() => clearTimeout(timer));
    this.hide();
    return answer;
  }

  hide() {
    this.show({ phase: "ready", share: 1, words: "" });
  }
}
