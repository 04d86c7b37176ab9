// A question on a phone. A choice or a dragged schedule goes at once, and anything else with Send.
// A vote is kept and sent again until the server has confirmed it.
import { DragView } from "../../document/browser/drag_view.js";
import { addElement, setButtons, setHtml } from "../../document/browser/elements.js";
import { addStandIn, PhonePictures, plotlyReady } from "./phone_pictures.js";

/** @typedef {{kind: "vote", round: string, serial: number, texts: string[], spots: Spots}} PhoneVote */

const LONGEST_ANSWER = 200;

export class PollView {
  /** @type {PhoneVote | null} */
  unconfirmed = null;
  /** @type {Receipt | null} */
  receipt = null;
  /** The puzzle's best schedule that the server has passed. @type {Receipt | null} */
  best = null;
  /** @type {DragView | null} */
  board = null;
  /** Why the last vote was not counted. */
  fault = "";
  serial = 0;
  touched = false;

  /** @param {HTMLElement} parent @param {Poll} poll @param {(vote: PhoneVote) => void} post */
  constructor(parent, poll, post) {
    const { form } = poll;
    this.poll = poll;
    this.post = post;
    this.puzzle = form.kind === "puzzle";
    this.instant = this.puzzle || (form.fields.length === 1 && form.fields[0].options.length > 0 && !form.pieces);
    this.spots = form.pieces?.spots ?? [];
    this.heading = addElement(parent, "h2");
    this.prompt = addElement(parent, "div", { className: "words" });
    setHtml(this.prompt, (form.words ?? "") + form.prompt);
    this.pictures = new PhonePictures(parent);
    this.form = addElement(parent, "form");
    this.inputs = addElement(this.form, "fieldset");
    this.boardBox = addElement(this.inputs, "div");
    if (form.pieces && !window.Plotly) {
      addElement(this.boardBox, "p", { textContent: "The pieces to move are still loading…" });
      if (form.pieces.svg) addStandIn(this.boardBox, form.pieces);
    }
    form.fields.forEach((field, at) => this.addField(field, at));
    this.buttons = addElement(this.inputs, "div", { className: "buttons" });
    if (!this.instant) addElement(this.inputs, "button", { className: "primary", textContent: "Send" });
    this.status = addElement(parent, "p", { className: "status", role: "status" });
    this.solution = addElement(parent, "div", { className: "words solution" });
    this.form.oninput = () => this.edited();
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.send();
      this.status.scrollIntoView({ block: "center" });
    };
    if (form.pieces) plotlyReady().then(() => this.drawBoard());
  }

  /** @param {QuestionForm["fields"][number]} field @param {number} at */
  addField({ label, options }, at) {
    const name = `field${at}`;
    if (!options.length) {
      const holder = addElement(this.inputs, "label", { textContent: label });
      addElement(holder, "input", { name, autocomplete: "off", maxLength: LONGEST_ANSWER, spellcheck: false });
      return;
    }
    const group = addElement(this.inputs, "fieldset");
    addElement(group, "legend", { textContent: label });
    options.forEach((html, value) => {
      const option = addElement(group, "label", { className: "option" });
      addElement(option, "input", { type: "radio", name, value });
      addElement(option, "b", { textContent: String.fromCharCode(65 + value) });
      setHtml(addElement(option, "div", { className: "words" }), html);
    });
  }

  get fields() {
    return this.poll.form.fields.map(
      (_, at) => /** @type {HTMLInputElement} */ (this.form.elements.namedItem(`field${at}`)),
    );
  }

  drawBoard() {
    const { pieces } = this.poll.form;
    if (!pieces || !window.Plotly || !this.boardBox.isConnected) return;
    const data = { ...pieces, spots: this.spots, seen: 0 };
    if (!this.board) this.boardBox.replaceChildren();
    this.board ??= new DragView(this.boardBox, data, (_, { spots }) => {
      this.spots = spots;
      this.edited();
      return 0;
    });
    this.board.update(data);
  }

  /** @param {Receipt} earlier */
  restore({ texts, spots }) {
    this.fields.forEach((field, at) => (field.value = texts[at]));
    this.spots = spots;
    this.drawBoard();
  }

  edited() {
    this.touched = true;
    this.fault = "";
    if (this.instant) this.send();
    else this.paint();
  }

  send() {
    // From the clock, so that it also grows from one tab of this browser to another.
    this.serial = Math.max(Date.now(), this.serial + 1);
    const texts = this.fields.map((field) => field.value);
    this.unconfirmed = { kind: "vote", round: this.poll.round, serial: this.serial, texts, spots: this.spots };
    this.sendAgain();
    this.paint();
  }

  sendAgain() {
    if (this.unconfirmed) this.post(this.unconfirmed);
  }

  /** @param {Poll} poll */
  update(poll) {
    const again = poll.round !== this.poll.round;
    this.poll = poll;
    if (again) this.beginRound();
    this.pictures.show(poll.solution ? [] : (poll.form.pictures ?? []));
    this.paint();
  }

  /** A board stays and counts, so one that the server lacks is handed in. Any other answer is cleared. */
  beginRound() {
    Object.assign(this, { unconfirmed: null, fault: "" });
    if (!this.puzzle) {
      this.receipt = null;
      this.form.reset();
      this.spots = this.poll.form.pieces?.spots ?? [];
      this.drawBoard();
    } else if (
      this.spots.some(({ machine }) => machine) &&
      JSON.stringify(this.spots) !== JSON.stringify(this.receipt?.spots)
    ) {
      this.send();
    }
  }

  /** @param {{receipt: Receipt | null, confirmed: number, fault: string | null}} status */
  receive({ receipt, confirmed, fault }) {
    this.receipt = receipt?.round === this.poll.round ? receipt : null;
    // Only the receipt of a vote may have been lost.
    if (this.unconfirmed && this.unconfirmed.serial === receipt?.serial) this.unconfirmed = null;
    if (this.unconfirmed?.serial === confirmed) [this.unconfirmed, this.fault] = [null, fault ?? ""];
    if (this.receipt) {
      // After a reload, or a vote in another tab.
      if (!this.unconfirmed && (!this.touched || this.receipt.serial > this.serial)) this.restore(this.receipt);
      this.serial = Math.max(this.serial, this.receipt.serial);
      if (this.receipt.score >= (this.best?.score ?? 0)) this.best = this.receipt;
    }
    this.paint();
  }

  paint() {
    const { phase, number, solution } = this.poll;
    const open = phase === "open";
    const again = number > 1 ? `, round ${number}` : "";
    this.heading.textContent = `${this.puzzle ? "Puzzle" : "Question"}${again}`;
    this.prompt.hidden = this.puzzle && !open;
    this.inputs.disabled = this.boardBox.inert = !open;
    // What stays on show is what was counted.
    if (!open && this.receipt) this.restore(this.receipt);
    setButtons(this.buttons, open ? this.offers() : []);
    const [tone, text] = open ? this.whileOpen() : this.afterwards();
    this.status.dataset.tone = tone;
    if (this.status.textContent !== text) this.status.textContent = text;
    setHtml(this.solution, solution ? solution.words + (solution.reason ?? "") : "");
    if (solution && this.heading.nextSibling !== this.status) {
      this.heading.after(this.status, this.solution);
      window.scrollTo(0, 0);
    }
  }

  offers() {
    const { listedIn, noun } = this.poll.form;
    const { best, receipt } = this;
    if (listedIn !== undefined) {
      const times = this.spots.map(({ time }) => time).join(", ");
      const [entry, field] = [this.spots.length > 1 ? `(${times})` : times, this.fields[listedIn]];
      const action = () => {
        field.value = [field.value.replace(/[ ,]+$/, ""), entry].filter(Boolean).join(", ");
        this.edited();
      };
      return [{ text: `Add ${entry} to the list`, action }];
    }
    if (!this.puzzle || !best || (receipt && receipt.score >= best.score && !this.fault)) return [];
    const action = () => {
      this.restore(best);
      this.edited();
    };
    return [{ text: `Hand in my best again (${noun}: ${best.label})`, action }];
  }

  /** @returns {[tone: string, text: string]} */
  whileOpen() {
    const { receipt, fault, puzzle } = this;
    const counted = puzzle ? `schedule (${this.poll.form.noun}: ${receipt?.label})` : "answer";
    if (this.unconfirmed) return ["", "Sending…"];
    if (fault) return ["wrong", receipt ? `${fault} Your earlier ${counted} still counts.` : fault];
    if (!receipt) return ["", puzzle ? "Every move is checked and handed in." : "You have not answered yet."];
    if (puzzle) return ["in", `Checked and handed in. Your ${this.poll.form.noun}: ${receipt.label}.`];
    const shown = [this.fields.map((field) => field.value), this.spots];
    return JSON.stringify(shown) === JSON.stringify([receipt.texts, receipt.spots])
      ? ["in", "Your answer is in. You can change it until voting closes."]
      : ["", "Press Send to replace your earlier answer."];
  }

  /** @returns {[tone: string, text: string]} */
  afterwards() {
    const { receipt, puzzle } = this;
    if (!receipt) return ["", "Voting is closed. No answer came from you."];
    const own = puzzle ? `Your ${this.poll.form.noun}: ${receipt.label}.` : "Your answer was counted.";
    if (receipt.right === undefined) {
      return ["", `Voting is closed. ${own}${this.fault ? " Your last change was not counted." : ""}`];
    }
    if (!puzzle) return receipt.right ? ["right", "✓ You were right."] : ["wrong", "✗ Not quite."];
    const rank = receipt.better ? `${receipt.better} of ${receipt.of} did better.` : "Nobody did better.";
    return receipt.right ? ["right", `✓ ${own} You reached ${this.poll.form.goal}.`] : ["", `${own} ${rank}`];
  }
}
