// The lecturer's key and connection, and what the server has last said of the room.
// The key is in this tab's storage and nowhere else, so a reload keeps the room and a link does not.
import { textsNamedIn } from "../../document/browser/elements.js";
import { RoomCounts } from "./counts.js";
import { RoomConnection } from "./connection.js";
import { keepInTab, keptInTab } from "../../state/browser/tab_storage.js";

// Failed attempts until a room that has not been heard from, and one in use, is given up: about 2 and 15 s.
const ROOM_PATIENCE = 3;
const ROOM_HOPE = 6;
const SLIDE_PAUSE_MS = 120;
const LONGEST_PLACE = 95_000;
const ROOM_RESTARTED =
  "The server has lost the room: it was restarted, or the room expired. The counts of closed votes are kept, and the phones come back by themselves.";
const ROOM_MOVED =
  "The room’s server is gone. The counts of closed votes are kept, but this is a new room, so everyone must join again.";
const ROOM_LOST = "No connection to the room. Trying again…";
const COUNTS_UNKEPT = "This browser’s storage is full or off. Download the counts before you reload.";

/**
 * @typedef {{key: string, code: string, opened?: boolean, asked?: import("../../slides/browser/slide_group.js").GroupLink}} KeptRoom
 *   `asked` is the slide whose question the room has.
 * @typedef {"opened" | "refused" | "asked" | "unasked" | "changed"} RoomNews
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

export class LecturerClient {
  /** @type {KeptRoom | null} */
  room = null;
  /** @type {RoomConnection | null} */
  connection = null;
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
  /** Whether the server has yet to say if a question is on, as after a reload. */
  unsure = false;
  /** The name of the last question that was ended without a connection. */
  givenUp = "";
  counts = new RoomCounts();

  /** @param {import("../../slides/browser/deck.js").Deck["current"]} place @param {(news: RoomNews) => void} tell */
  constructor(place, tell) {
    this.place = place;
    this.tell = tell;
    this.take(keptInTab("room"));
  }

  /** Whether a question is on, or may be. */
  get busy() {
    return this.asking || this.poll !== null || (this.unsure && Boolean(this.room?.asked));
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
    Object.assign(this, {
      room,
      reach: null,
      poll: null,
      spare: null,
      phones: 0,
      trouble: "",
      asking: false,
      unsure: true,
    });
    keepInTab("room", room);
    this.connection =
      room &&
      new RoomConnection("lecturer", room.code, {
        greeting: () => ({ key: room.key, page: new URL(".", location.href).href }),
        received: (message) => this.tell(this.receive(message, room)),
        lost: (failures) => this.lose(failures),
      });
  }

  /** @param {KeptRoom["asked"]} asked */
  noteAsked(asked) {
    if (this.room) keepInTab("room", Object.assign(this.room, { asked }));
  }

  hangUp() {
    this.connection?.close();
  }

  end() {
    this.command("end");
    this.take(null);
    this.counts.clear();
  }

  /** @param {any} message @param {KeptRoom} room @returns {RoomNews} */
  receive(message, room) {
    if (message.poll || ["unasked", "fault"].includes(message.kind)) this.asking = false;
    switch (message.kind) {
      case "opened":
        if (message.new && room.opened) this.remark = ROOM_RESTARTED;
        Object.assign(this, { reach: message, spare: null, trouble: "", fault: "", shown: "" });
        room.opened = true;
        keepInTab("room", room);
        this.follow();
        return message.new ? "opened" : "changed";
      case "report":
        return this.takeReport(message);
      case "refused":
        this.take(null);
        if (message.reason === "taken") this.open();
        else this.remark = message.text;
        return "refused";
      case "unasked":
        this.noteAsked(undefined);
        return "unasked";
      case "fault":
        this.fault = message.text;
        break;
      case "counts":
        if (!this.counts.add(message.counts) && Object.values(message.counts).flat().length) this.fault = COUNTS_UNKEPT;
    }
    return "changed";
  }

  /** @param {{phones: number, poll: CountedPoll | null}} report @returns {RoomNews} */
  takeReport({ phones, poll }) {
    const before = this.poll;
    if (poll?.name === this.givenUp) {
      this.command("finish");
      return "changed";
    }
    Object.assign(this, { phones, poll, unsure: false });
    if (!this.busy && this.room?.asked) this.noteAsked(undefined);
    return poll && poll.name !== before?.name ? "asked" : "changed";
  }

  /** If the server gives keys and the room still cannot be reached, its replica is down. @param {number} failures */
  async lose(failures) {
    const { room, spare } = this;
    [this.asking, this.unsure] = [false, failures < ROOM_PATIENCE];
    if (spare) {
      if (room?.opened) this.remark = ROOM_MOVED;
      return this.take(spare);
    }
    if (failures > 1) this.trouble = this.poll ? `${ROOM_LOST} You can end the question and go on.` : ROOM_LOST;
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
    this.connection?.send({ kind: "show", place: portable(place) });
    this.tell("changed");
  }

  /** @param {Promise<KeptRoom["asked"]>} ready Gives the slide, once the deck has come to rest on it. */
  async ask(ready) {
    this.asking = true;
    this.noteAsked(await ready);
    this.asking = this.command("ask", { place: portable(this.place()) });
  }

  /** The phones may still be voting, so only this lets a lecture go on without a connection. */
  finish() {
    if (this.command("finish") || !this.poll) return;
    Object.assign(this, { givenUp: this.poll.name, poll: null, fault: "", trouble: ROOM_LOST });
    this.noteAsked(undefined);
    this.tell("changed");
  }

  /** @param {string} kind @param {object} more @returns Whether it went. */
  command(kind, more = {}) {
    this.fault = this.connection?.send({ kind, ...more }) ? "" : "No connection to the room, so that was not done.";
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
