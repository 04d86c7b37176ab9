// The page /join: a phone enters a room, follows its slides and answers its questions.
// The address holds the room, as "#" and its code and ticket, so that a reload comes back to it.
import { addElement, setHtml } from "../../document/browser/elements.js";
import { PhonePictures } from "./phone_pictures.js";
import { PollView } from "./phone_poll.js";
import { RoomConnection } from "./connection.js";

const CODE_LETTERS = 6;
const MEMBER = "tardyviz.member";

/** One vote a browser: it is known by a random name, and by nothing else. */
function memberName() {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  const fresh = bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  try {
    if (!/^[0-9a-f]{32}$/.test(localStorage.getItem(MEMBER) ?? "")) localStorage.setItem(MEMBER, fresh);
    return localStorage.getItem(MEMBER) ?? fresh;
  } catch {
    return fresh;
  }
}

class Phone {
  member = memberName();
  code = "";
  ticket = "";
  /** Whether the server has said that it knows no such room. */
  waiting = false;
  /** @type {RoomConnection | null} */
  connection = null;
  /** @type {PollView | null} */
  poll = null;

  constructor() {
    const header = addElement(document.body, "header");
    this.name = addElement(header, "h1");
    this.leave = addElement(header, "button", { textContent: "Leave", onclick: () => this.askForCode("") });
    const main = addElement(document.body, "main");
    this.notice = addElement(main, "p", { className: "notice", role: "status" });
    this.form = addElement(main, "form");
    const label = addElement(this.form, "label", { textContent: "The code on the projector" });
    this.field = addElement(label, "input", { className: "code", autocomplete: "off", spellcheck: false });
    this.field.setAttribute("autocapitalize", "characters");
    addElement(this.form, "button", { className: "primary", textContent: "Join" });
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.enter(this.field.value);
    };
    this.question = addElement(main, "section");
    this.slide = addElement(main, "section", { className: "slide" });
    this.title = addElement(this.slide, "h2");
    this.pictures = new PhonePictures(this.slide);
    this.words = addElement(this.slide, "div", { className: "words" });
    this.link = addElement(this.slide, "a", { textContent: "Open this myself", target: "_blank" });
    const follow = () => (location.hash ? this.enter(location.hash) : this.askForCode(""));
    window.addEventListener("hashchange", follow);
    follow();
  }

  /** @param {string} why */
  askForCode(why) {
    this.reset(why);
    history.replaceState(null, "", location.pathname);
    this.name.textContent = "Join a room";
    [this.form.hidden, this.leave.hidden] = [false, true];
    this.field.focus();
  }

  /** @param {string} notice */
  reset(notice) {
    this.connection?.close();
    this.waiting = false;
    this.show(null, null);
    this.notice.textContent = notice;
  }

  /** @param {string} invitation */
  enter(invitation) {
    const letters = invitation.toUpperCase().replace(/[^A-Z]/g, "");
    if (letters.length < CODE_LETTERS) return this.askForCode(`A code has ${CODE_LETTERS} letters.`);
    this.reset("Connecting…");
    this.code = letters.slice(0, CODE_LETTERS);
    // A typed code with a letter too many is a wrong code, and no ticket.
    this.ticket = invitation.startsWith("#") ? letters.slice(CODE_LETTERS) : "";
    this.name.textContent = `Room ${this.code}`;
    [this.form.hidden, this.leave.hidden] = [true, false];
    this.connection = new RoomConnection("phone", this.code, {
      greeting: () => ({ member: this.member, ticket: this.ticket }),
      received: (message) => this.receive(message),
      lost: () => this.waiting || (this.notice.textContent = "No connection. Trying again…"),
    });
  }

  /** @param {any} message */
  receive(message) {
    if (message.kind === "entered") {
      Object.assign(this, { ticket: message.ticket, waiting: false });
      history.replaceState(null, "", `#${this.code}${this.ticket}`);
      this.poll?.sendAgain();
    } else if (message.kind === "screen") {
      this.show(message.slide, message.poll);
      this.notice.textContent = message.slide || message.poll ? "" : "You are in. The slides will appear here.";
    } else if (message.kind === "status") {
      this.poll?.receive(message);
    } else if (message.kind === "refused" && message.reason === "unknown" && this.ticket) {
      this.waiting = true;
      this.show(null, null);
      this.notice.textContent = "This room is not open. If the projector shows another code, press Leave and type it.";
    } else if (message.kind === "refused") {
      this.askForCode(message.text);
    }
  }

  /** @param {PhoneSlide | null} slide @param {Poll | null} poll */
  show(slide, poll) {
    if (poll?.name !== this.poll?.poll.name) {
      this.question.replaceChildren();
      this.poll = poll && new PollView(this.question, poll, (vote) => this.connection?.ask(vote));
      window.scrollTo(0, 0);
    }
    if (poll) this.poll?.update(poll);
    this.slide.hidden = !slide;
    this.title.textContent = slide?.title ?? "";
    this.title.hidden = !slide?.title;
    this.pictures.show(slide?.pictures ?? []);
    setHtml(this.words, slide?.words ?? "");
    this.link.hidden = !slide?.link;
    this.link.href = slide?.link ?? "";
  }
}

new Phone();
