// The lecturer's key and line, and what the server has last said of the room.
// The key is in this tab's storage and nowhere else, so a reload keeps the room and a link does not.
import { saveFile, textsNamedIn } from "./elements.js";
import { RoomLine } from "./room_line.js";

const ROOM_KEPT = "tardyviz.room";
// Failed attempts until the slides go on, and until a room in use is given up: about 2 and 15 s.
const ROOM_PATIENCE = 3;
const ROOM_HOPE = 6;
const SLIDE_PAUSE_MS = 120;
const LONGEST_PLACE = 95_000;
const ROOM_RESTARTED =
  "The server has lost the room and its counts: it was restarted, or the room expired. This new one has the same code, and the phones come back by themselves.";
const ROOM_MOVED = "The room’s server is gone, and its counts with it. This is a new room, so everyone must join again.";

/**
 * @typedef {{key: string, code: string, opened?: boolean, askedAt?: string}} KeptRoom
 * @typedef {"opened" | "refused" | "asked" | "unasked" | "revealed" | "changed"} DeskNews
 */

/** @returns {Promise<KeptRoom | null>} */
async function fetchRoomKey() {
  try {
    const response = await fetch("join/key");
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

export class RoomDesk {
  /** @type {KeptRoom | null} */
  room = null;
  /** @type {RoomLine | null} */
  line = null;
  /** @type {Reach | null} */
  reach = null;
  /** @type {CountedPoll | null} */
  poll = null;
  /** A key that the server gave while the room's own replica did not answer. @type {KeptRoom | null} */
  spare = null;
  phones = 0;
  /** Why there is a new room, or none. */
  remark = "";
  /** Why the last command failed, and what is wrong with the connection. */
  fault = "";
  trouble = "";
  shown = "";
  pause = 0;
  opening = false;
  /** Whether the server is making a question of the slide. */
  asking = false;

  /** @param {import("./deck.js").Deck["current"]} place @param {(news: DeskNews) => void} tell */
  constructor(place, tell) {
    this.place = place;
    this.tell = tell;
    try {
      this.take(JSON.parse(sessionStorage.getItem(ROOM_KEPT) ?? "null"));
    } catch {
      // Without storage, a room lasts until the page is reloaded.
    }
  }

  async open() {
    if (this.opening) return;
    [this.opening, this.remark] = [true, ""];
    const room = await fetchRoomKey();
    this.opening = false;
    if (!room) this.remark = "The server does not answer, so no room was opened.";
    this.take(room);
    this.tell("changed");
  }

  /** @param {KeptRoom | null} room */
  take(room) {
    this.hangUp();
    Object.assign(this, { room, reach: null, poll: null, spare: null, phones: 0, trouble: "", asking: false });
    this.keep();
    this.line =
      room &&
      new RoomLine("lecturer", room.code, {
        greeting: () => ({ key: room.key, page: new URL(".", location.href).href }),
        heard: (message) => this.tell(this.hear(message, room)),
        lost: (failures) => this.lose(failures),
      });
  }

  keep() {
    try {
      if (this.room) sessionStorage.setItem(ROOM_KEPT, JSON.stringify(this.room));
      else sessionStorage.removeItem(ROOM_KEPT);
    } catch {
      // As above.
    }
  }

  hangUp() {
    this.line?.close();
  }

  end() {
    this.command("end");
    this.take(null);
  }

  /** @param {any} message @param {KeptRoom} room @returns {DeskNews} */
  hear(message, room) {
    if (message.kind !== "pong" && (message.kind !== "report" || message.poll)) this.asking = false;
    switch (message.kind) {
      case "opened":
        if (message.new && room.opened) this.remark = ROOM_RESTARTED;
        Object.assign(this, { reach: message, spare: null, trouble: "", shown: "" });
        room.opened = true;
        this.keep();
        this.follow();
        return message.new ? "opened" : "changed";
      case "report":
        return this.takeReport(message, room);
      case "refused":
        this.take(null);
        if (message.reason === "taken") this.open();
        else this.remark = message.text;
        return "refused";
      case "unasked":
        return "unasked";
      case "fault":
        this.fault = message.text;
        break;
      case "counts":
        saveFile("counts", "csv", message.text);
    }
    return "changed";
  }

  /** @param {{phones: number, poll: CountedPoll | null}} report @param {KeptRoom} room @returns {DeskNews} */
  takeReport({ phones, poll }, room) {
    const before = this.poll;
    Object.assign(this, { phones, poll });
    if (poll && poll.name !== before?.name) return "asked";
    const onTheSlide = poll?.form.kind === "quiz" && !poll.form.typed && room.askedAt === JSON.stringify(portable(this.place()));
    return onTheSlide && poll.solution && !before?.solution ? "revealed" : "changed";
  }

  /** If the server gives keys and the room still cannot be reached, its replica is down. @param {number} failures */
  async lose(failures) {
    const { room, spare } = this;
    this.asking = false;
    if (spare) {
      if (room?.opened) this.remark = ROOM_MOVED;
      return this.take(spare);
    }
    if (failures > 1) this.trouble = "No connection to the room. Trying again…";
    // The lecture must go on, so the question lets go of the clicker.
    if (failures >= ROOM_PATIENCE) this.poll = null;
    this.tell("changed");
    const fresh = failures >= (room?.opened ? ROOM_HOPE : ROOM_PATIENCE) ? await fetchRoomKey() : null;
    if (room === this.room && this.trouble) this.spare = fresh;
  }

  /** A key that is held down would pass the server's limit, so the slides between are left out. */
  follow() {
    const place = this.place();
    if (this.pause || !place || !this.reach || JSON.stringify(place) === this.shown) return;
    this.pause = window.setTimeout(() => {
      this.pause = 0;
      this.follow();
    }, SLIDE_PAUSE_MS);
    this.shown = JSON.stringify(place);
    if (!this.poll) this.fault = "";
    this.line?.send({ kind: "show", place: portable(place) });
    this.tell("changed");
  }

  ask() {
    const place = this.place();
    if (!place || !this.room || this.asking) return;
    this.room.askedAt = JSON.stringify(portable(place));
    this.keep();
    this.asking = this.command("ask", { place: portable(place) });
  }

  /** The link to the slide of the last question. */
  askedSlide() {
    const { address, slide } = JSON.parse(this.room?.askedAt ?? "{}");
    return `${address}&show=${slide}`;
  }

  /** @param {string} kind @param {object} more @returns Whether it went. */
  command(kind, more = {}) {
    this.fault = this.line?.send({ kind, ...more }) ? "" : "No connection to the room, so that was not done.";
    this.tell("changed");
    return !this.fault;
  }
}

/**
 * With only the long texts that its link names. The server would hang up on a longer message.
 * @param {{address?: string, longTexts?: Record<string, string>, markdown?: string} | null} place
 */
function portable(place) {
  const address = decodeURIComponent(place?.address ?? "");
  const lean = { ...place, longTexts: textsNamedIn(address, place?.longTexts ?? {}) };
  return JSON.stringify(lean).length <= LONGEST_PLACE ? lean : {};
}
