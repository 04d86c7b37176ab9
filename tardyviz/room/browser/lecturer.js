// The lecturer's side of a room: what the deck shows of it, and what each button and click does.
import { addElement, textsNamedIn } from "../../document/browser/elements.js";
import { slideAt, slideLink } from "../../slides/browser/programme.js";
import { LecturerClient } from "./lecturer_client.js";
import { RoomPanel } from "./panel.js";
import { drawOptions, drawResults, drawRightAnswer } from "./results.js";
import { drawCorner, drawTypingForm, drawWelcome } from "./sheets.js";

/** @typedef {import("./panel.js").RoomButton} RoomButton */

const SLIDE_HELD = "The slide stays while the room has its question. Reveal the answer first, or end the question.";
const REFUSAL_MS = 3000;

/** @type {(count: number, noun: string) => string} */
const countOf = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export class RoomControls {
  /** What the lecturer has opened over the slide. @type {"welcome" | "typing" | null} */
  sheet = null;
  /** The headline while the results step aside for the slide, or "". */
  aside = "";
  /** Which of the machine's addresses is on show. */
  way = 0;
  /** The round and phase that `aside` and the slide have followed. */
  stage = "";
  /** The timer of `refuse`. */
  refusal = 0;

  /** @param {import("../../slides/browser/deck.js").Deck} deck */
  constructor(deck) {
    this.deck = deck;
    this.panel = new RoomPanel(deck.canvas);
    this.corner = addElement(deck.corner, "button", { type: "button", className: "room-corner" });
    this.corner.onclick = () => this.toggleWelcome();
    this.openButton = deck.addTool("", "R", () => this.toggleWelcome());
    this.askButton = deck.addTool("Ask the room", "A", () => this.ask());
    this.client = new LecturerClient(
      () => deck.current(),
      (news) => this.receive(news),
    );
    deck.onChange(() => this.client.follow());
    deck.closing.signal.addEventListener("abort", () => this.client.hangUp());
    this.draw();
  }

  /** @param {import("./lecturer_client.js").RoomNews} news */
  receive(news) {
    if (news === "opened" || news === "refused") this.sheet = "welcome";
    if (news === "unasked") this.sheet = "typing";
    if (news === "asked") this.sheet = null;
    const { poll } = this.client;
    const stage = `${poll?.round} ${poll?.phase}`;
    if (stage !== this.stage) {
      [this.stage, this.aside] = [stage, ""];
      if (poll) this.showQuestion(poll.phase);
    }
    this.draw();
  }

  /** @param {"welcome" | "typing" | null} sheet */
  show(sheet) {
    if (sheet !== "welcome") this.client.remark = "";
    this.sheet = sheet;
    this.client.fault = "";
    this.draw();
  }

  toggleWelcome() {
    if (!this.client.room) this.client.open();
    this.show(this.sheet === "welcome" && this.client.reach ? null : "welcome");
  }

  ask() {
    const { deck, client } = this;
    if (client.busy || !deck.current()) return;
    if (deck.whatIf?.isOpen) deck.whatIf.close();
    client.ask(deck.moves.then(() => this.slideOnShow()));
  }

  /** The results cover the slide until it is as it was asked. */
  async askAgain() {
    await this.showQuestion("open");
    this.client.command("again");
  }

  slideOnShow() {
    const { at } = this.deck;
    const address = at && slideLink(at);
    return address ? { address, longTexts: textsNamedIn(address, at.group.link.longTexts) } : undefined;
  }

  /**
   * Puts on the projector what the phones have: the slide that was asked, with its answer only once
   * that is revealed, and with an empty board while they play.
   * @param {Poll["phase"]} phase
   */
  showQuestion(phase) {
    const { deck, client } = this;
    if (deck.whatIf?.isOpen) deck.whatIf.close();
    return deck.move(async (from) => {
      const [{ poll }, asked] = [client, client.room?.asked];
      if (!poll || poll.form.typed || !asked) return from;
      let at = slideLink(from) === asked.address ? from : await deck.programme.detour(from, asked);
      if (poll.form.kind === "quiz") return { ...at, revealed: phase === "revealed" };
      const { board } = poll;
      if (board && phase === "open" && slideAt(at).pieces?.spots.some(({ machine }) => machine)) {
        at = await deck.programme.change(at, {
          view: board.view,
          value: { identity: board.identity, spots: board.spots },
        });
        client.noteAsked({ ...asked, address: slideLink(at) });
      }
      return { ...at, revealed: false };
    });
  }

  /** Until the reveal, only a closed puzzle's board can change. After it, any other move ends the question. @param {{view?: string}} [change] */
  holdsSlide(change) {
    const { deck, client } = this;
    const { poll } = client;
    if (!client.busy) return false;
    if (poll?.form.kind === "puzzle" && poll.phase !== "open" && change?.view === poll.board?.view) {
      // The board is part of the slide's link. The edit joins the deck's moves once this has returned.
      queueMicrotask(() => deck.moves.then(() => client.room?.asked && client.noteAsked(this.slideOnShow())));
      return false;
    }
    if (poll?.phase === "revealed") {
      client.finish();
      return false;
    }
    this.refuse();
    return true;
  }

  /** The words lie over the question, so they go away by themselves. */
  refuse() {
    clearTimeout(this.refusal);
    this.refusal = window.setTimeout(() => {
      this.refusal = 0;
      this.draw();
    }, REFUSAL_MS);
    this.draw();
  }

  /** A click must not show the answer while the room votes, so it moves the question on instead. @param {number} direction */
  takesClick(direction) {
    const { poll } = this.client;
    if (this.sheet === "welcome") this.show(null);
    else if (this.sheet === "typing") return true;
    else if (!poll) return this.client.busy;
    else if (this.aside) this.stepAside("");
    else if (direction < 0) return true;
    else if (poll.phase === "closed" && poll.form.typed) this.panel.say("Name the right answer, or press “Done”.");
    else if (poll.phase === "revealed") this.client.finish();
    else this.client.command(poll.phase === "open" ? "close" : "reveal");
    return true;
  }

  /** Escape closes what lies on top, but gives up no vote. */
  takesEscape() {
    if (this.sheet) this.show(null);
    else if (this.aside) this.stepAside("");
    else if (this.client.busy) this.holdsSlide();
    else return false;
    return true;
  }

  /** @param {string} headline @param {Spots} [spots] For the slide's board. With `shown`, nobody found them. */
  stepAside(headline, spots, shown = false) {
    const board = this.client.poll?.board;
    if (spots && board) this.deck.edit({ view: board.view, value: { identity: board.identity, spots, shown } });
    this.aside = headline;
    this.draw();
  }

  draw() {
    const { room, reach, poll, phones } = this.client;
    this.openButton.children[0].textContent = room ? "The room" : "Open a room";
    this.askButton.hidden = !reach || Boolean(poll);
    drawCorner(this.corner, reach, this.way, phones);
    const hadFocus = this.panel.root.contains(document.activeElement);
    if (this.sheet === "welcome") this.drawWelcome();
    else if (this.sheet === "typing") this.drawTyping();
    else if (!poll) this.panel.hide();
    else if (poll.results) this.drawCounts(poll, poll.results);
    else this.drawVoting(poll);
    this.panel.say(this.client.trouble || this.client.fault || (this.refusal && this.client.busy ? SLIDE_HELD : ""));
    if (hadFocus && !document.activeElement?.closest(".room:not([hidden])")) this.deck.root.focus();
  }

  drawWelcome() {
    const { client } = this;
    const { reach, remark } = client;
    /** @type {RoomButton[]} */
    const buttons = [{ text: "To the slides", action: () => this.show(null) }];
    if (reach && !client.poll) buttons.push({ text: "Type a question", action: () => this.show("typing") });
    if (reach || client.counts.polls.size)
      buttons.push({ text: "Download the counts", action: () => client.counts.download() });
    if (reach && reach.ways.length > 1) buttons.push({ text: "Try another address", action: () => this.nextWay() });
    if (client.room) buttons.push({ text: "End the room", action: () => this.end() });
    const headline = reach
      ? `${countOf(client.phones, "phone")} in the room`
      : client.room
        ? "Opening a room…"
        : "The room";
    this.panel.showSheet(headline, buttons, JSON.stringify([reach, this.way, remark]), (body) =>
      drawWelcome(body, reach, this.way, remark),
    );
  }

  nextWay() {
    this.way += 1;
    this.draw();
  }

  end() {
    if (!confirm("End the room? Its counts will be gone, unless you have downloaded them.")) return;
    this.client.end();
    this.show(null);
  }

  drawTyping() {
    const buttons = [
      { text: "Ask", action: () => this.panel.body.querySelector("form")?.requestSubmit() },
      { text: "Cancel", action: () => this.show(null) },
    ];
    this.panel.showSheet("Your own question", buttons, "typing", (body) =>
      drawTypingForm(body, (prompt, options) => this.client.command("type", { prompt, options })),
    );
  }

  /** @param {CountedPoll} poll */
  drawVoting({ answered, number, form, name }) {
    const done = form.kind === "puzzle" ? "handed in a schedule" : "answered";
    const [count, all] = [answered, Math.max(answered, this.client.phones)].map((each) => each.toLocaleString("en"));
    const headline = `${number > 1 ? `Round ${number}: ` : ""}${count} of ${all} ${answered === 1 ? "has" : "have"} ${done}`;
    const buttons = [
      this.commandButton("Close voting", "close"),
      { text: "Cancel", action: () => this.client.finish() },
    ];
    if (form.typed) this.panel.showSheet(headline, buttons, name, (body) => drawOptions(body, form));
    else this.panel.showBar(headline, buttons);
  }

  /** @param {CountedPoll} poll @param {Results} results */
  drawCounts(poll, results) {
    if (this.aside)
      return this.panel.showBar(this.aside, [{ text: "To the results", action: () => this.stepAside("") }]);
    const { form, solution, round, phase } = poll;
    const total = results.totals.at(-1) ?? 0;
    const votes = countOf(total, form.kind === "puzzle" ? "checked schedule" : "answer");
    const right =
      results.right && `${results.right.at(-1)} ${form.kind === "puzzle" ? `reached ${form.goal}` : "right"}`;
    const headline = right ? `${votes}, ${right}` : votes;
    const buttons = this.scheduleButtons(poll, results);
    if (form.kind !== "puzzle") buttons.push({ text: "Show the slide", action: () => this.stepAside(headline) });
    if (!solution) buttons.push({ text: "Ask again", action: () => this.askAgain() });
    if (!solution && !form.typed) buttons.push(this.commandButton("Reveal", "reveal"));
    buttons.push({ text: "Done", action: () => this.client.finish() });
    this.panel.showSheet(headline, buttons, round + phase, (body) => {
      drawResults(body, poll, results);
      if (!solution && form.typed) drawRightAnswer(body, form, (answer) => this.client.command("reveal", { answer }));
    });
  }

  /** @param {CountedPoll} poll @param {Results} results @returns {RoomButton[]} */
  scheduleButtons({ solution }, { examples, totals }) {
    const buttons = examples.map(({ name, score, count, spots }) => {
      const share = `${count} of ${totals.at(-1)} ${name === "best" ? "got that" : "chose these jobs"}`;
      return { text: `Open the ${name}`, action: () => this.stepAside(`The ${name} scores ${score}: ${share}`, spots) };
    });
    const spots = solution?.spots;
    return spots
      ? [...buttons, { text: "Open the solver’s", action: () => this.stepAside("The solver’s schedule", spots, true) }]
      : buttons;
  }

  /** @param {string} text @param {string} command */
  commandButton(text, command) {
    return { text, action: () => this.client.command(command) };
  }
}
