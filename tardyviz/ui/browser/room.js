// The lecturer's side of a room: what the deck shows of it, and what each button and click does.
import { addElement } from "./elements.js";
import { slideAt } from "./programme.js";
import { RoomDesk } from "./room_desk.js";
import { RoomPanel } from "./room_panel.js";
import { drawOptions, drawResults, drawRightAnswer } from "./room_results.js";
import { drawCorner, drawTypingForm, drawWelcome } from "./room_sheets.js";

/** @typedef {import("./room_panel.js").RoomButton} RoomButton */

const NEXT_COMMAND = { open: "close", closed: "reveal", revealed: "finish" };

/** @type {(count: number, noun: string) => string} */
const countOf = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

class RoomControls {
  /** What the lecturer has opened over the slide. @type {"welcome" | "typing" | null} */
  sheet = null;
  /** The headline while the results step aside for the slide, or "". */
  aside = "";
  /** Which of the machine's addresses is on show. */
  way = 0;
  /** The round and phase for which `aside` holds. */
  stage = "";

  /** @param {import("./deck.js").Deck} deck */
  constructor(deck) {
    this.deck = deck;
    this.panel = new RoomPanel(deck.canvas);
    this.corner = addElement(deck.corner, "button", { type: "button", className: "room-corner" });
    this.corner.onclick = () => this.toggleWelcome();
    this.openButton = this.addTool("r", () => this.toggleWelcome());
    this.askButton = this.addTool("a", () => this.ask());
    this.askButton.textContent = "Ask the room";
    this.desk = new RoomDesk(() => deck.current(), (news) => this.hear(news));
    deck.onChange(() => this.desk.follow());
    deck.takesClick = (direction) => this.takeClick(direction);
    deck.closing.signal.addEventListener("abort", () => this.desk.hangUp());
    this.draw();
  }

  /** @param {string} key @param {() => void} action @returns The element with its text. */
  addTool(key, action) {
    const button = addElement(this.deck.tools, "button", { type: "button", onclick: action });
    const text = addElement(button, "span");
    addElement(button, "kbd", { textContent: key.toUpperCase(), ariaHidden: "true" });
    this.deck.root.addEventListener("keydown", (event) => {
      const typing = /** @type {Element} */ (event.target).closest("input, textarea, select");
      if (event.key.toLowerCase() !== key || typing || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (!button.hidden) action();
    });
    return text;
  }

  /** @param {import("./room_desk.js").DeskNews} news */
  hear(news) {
    if (news === "opened" || news === "refused") this.sheet = "welcome";
    if (news === "unasked") this.sheet = "typing";
    if (news === "asked") this.sheet = null;
    if (news === "revealed") this.deck.reveal();
    const { poll } = this.desk;
    const stage = `${poll?.round} ${poll?.phase}`;
    if (stage !== this.stage) [this.stage, this.aside] = [stage, ""];
    this.draw();
  }

  /** @param {"welcome" | "typing" | null} sheet */
  show(sheet) {
    if (sheet !== "welcome") this.desk.remark = "";
    this.sheet = sheet;
    this.desk.fault = "";
    this.draw();
  }

  toggleWelcome() {
    if (!this.desk.room) this.desk.open();
    this.show(this.sheet === "welcome" && this.desk.reach ? null : "welcome");
  }

  ask() {
    if (!this.desk.poll) this.desk.ask();
  }

  /** A click must not show the answer while the room votes, so it moves the question on instead. @param {number} direction */
  takeClick(direction) {
    const { poll } = this.desk;
    if (this.sheet === "welcome") this.show(null);
    else if (this.sheet === "typing" || this.desk.asking) return true;
    else if (!poll) return false;
    else if (this.aside) this.stepAside("");
    else if (direction < 0) return true;
    else if (poll.phase === "closed" && poll.form.typed) this.panel.say("Name the right answer, or press “Done”.");
    else this.desk.command(NEXT_COMMAND[poll.phase]);
    return true;
  }

  /** @param {string} headline @param {Spots} [spots] For the slide's board. */
  stepAside(headline, spots) {
    const board = this.desk.poll?.board;
    if (spots && board) {
      const { at } = this.deck;
      // Since the question was asked, “What if” or a reload may have led to another board.
      if (!at || slideAt(at).pieces?.identity !== board.identity) this.deck.open(this.desk.askedSlide());
      this.deck.edit({ view: board.view, value: { identity: board.identity, spots } });
    }
    this.aside = headline;
    this.draw();
  }

  draw() {
    const { room, reach, poll, phones } = this.desk;
    this.openButton.textContent = room ? "The room" : "Open a room";
    /** @type {HTMLElement} */ (this.askButton.parentElement).hidden = !reach || Boolean(poll);
    drawCorner(this.corner, reach, this.way, phones);
    const hadFocus = this.panel.root.contains(document.activeElement);
    if (this.sheet === "welcome") this.drawWelcome();
    else if (this.sheet === "typing") this.drawTyping();
    else if (!poll) this.panel.hide();
    else if (poll.results) this.drawCounts(poll, poll.results);
    else this.drawVoting(poll);
    this.panel.say(this.desk.trouble || this.desk.fault);
    if (hadFocus && !document.activeElement?.closest(".room:not([hidden])")) this.deck.root.focus();
  }

  drawWelcome() {
    const { desk } = this;
    const { reach, remark } = desk;
    /** @type {RoomButton[]} */
    const buttons = [{ text: "To the slides", action: () => this.show(null) }];
    if (reach) {
      if (!desk.poll) buttons.push({ text: "Type a question", action: () => this.show("typing") });
      buttons.push({ text: "Download the counts", action: () => desk.command("counts") });
      if (reach.ways.length > 1) buttons.push({ text: "Try another address", action: () => this.nextWay() });
    }
    if (desk.room) buttons.push({ text: "End the room", action: () => this.end() });
    const headline = reach ? `${countOf(desk.phones, "phone")} in the room` : desk.room ? "Opening a room…" : "The room";
    this.panel.showSheet(headline, buttons, JSON.stringify([reach, this.way, remark]), (body) => drawWelcome(body, reach, this.way, remark));
  }

  nextWay() {
    this.way += 1;
    this.draw();
  }

  end() {
    if (!confirm("End the room? Its counts will be gone, unless you have downloaded them.")) return;
    this.desk.end();
    this.show(null);
  }

  drawTyping() {
    const buttons = [
      { text: "Ask", action: () => this.panel.body.querySelector("form")?.requestSubmit() },
      { text: "Cancel", action: () => this.show(null) },
    ];
    this.panel.showSheet("Your own question", buttons, "typing", (body) =>
      drawTypingForm(body, (prompt, options) => this.desk.command("type", { prompt, options })),
    );
  }

  /** @param {CountedPoll} poll */
  drawVoting({ answered, number, form, name }) {
    const done = form.kind === "puzzle" ? "handed in a schedule" : "answered";
    const [count, all] = [answered, Math.max(answered, this.desk.phones)].map((each) => each.toLocaleString("en"));
    const headline = `${number > 1 ? `Round ${number}: ` : ""}${count} of ${all} ${answered === 1 ? "has" : "have"} ${done}`;
    const buttons = [this.commandButton("Close voting", "close"), this.commandButton("Cancel", "finish")];
    if (form.typed) this.panel.showSheet(headline, buttons, name, (body) => drawOptions(body, form));
    else this.panel.showBar(headline, buttons);
  }

  /** @param {CountedPoll} poll @param {Results} results */
  drawCounts(poll, results) {
    if (this.aside) return this.panel.showBar(this.aside, [{ text: "To the results", action: () => this.stepAside("") }]);
    const { form, solution, round, phase } = poll;
    const total = results.totals.at(-1) ?? 0;
    const votes = countOf(total, form.kind === "puzzle" ? "checked schedule" : "answer");
    const right = results.right && `${results.right.at(-1)} ${form.kind === "puzzle" ? `reached ${form.goal}` : "right"}`;
    const headline = right ? `${votes}, ${right}` : votes;
    const buttons = this.scheduleButtons(poll, results);
    if (form.kind !== "puzzle") buttons.push({ text: "Show the slide", action: () => this.stepAside(headline) });
    if (!solution) buttons.push(this.commandButton("Ask again", "again"));
    if (!solution && !form.typed) buttons.push(this.commandButton("Reveal", "reveal"));
    buttons.push(this.commandButton("Done", "finish"));
    this.panel.showSheet(headline, buttons, round + phase, (body) => {
      drawResults(body, poll, results);
      if (!solution && form.typed) drawRightAnswer(body, form, (answer) => this.desk.command("reveal", { answer }));
    });
  }

  /** @param {CountedPoll} poll @param {Results} results @returns {RoomButton[]} */
  scheduleButtons({ solution }, { examples, totals }) {
    const buttons = examples.map(({ name, score, count, spots }) => {
      const share = `${count} of ${totals.at(-1)} ${name === "best" ? "got that" : "chose these jobs"}`;
      return { text: `Open the ${name}`, action: () => this.stepAside(`The ${name} scores ${score}: ${share}`, spots) };
    });
    const spots = solution?.spots;
    return spots ? [...buttons, { text: "Open the solver’s", action: () => this.stepAside("The solver’s schedule", spots) }] : buttons;
  }

  /** @param {string} text @param {string} command */
  commandButton(text, command) {
    return { text, action: () => this.desk.command(command) };
  }
}

/** A deck in a saved file has no server, and so no room. @param {import("./deck.js").Deck} deck */
export function attachRoom(deck) {
  if (!deck.offline) new RoomControls(deck);
}
