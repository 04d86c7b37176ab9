// A room's WebSocket, for a phone or the lecturer. It comes back by itself until it is closed.
// The other end is room/server/connection.py.

const QUIET_MS = 20_000;
const ANSWER_MS = 8000;
const LONGEST_RETRY_MS = 4000;

/**
 * @typedef {object} ConnectionListener
 * @property {() => object} greeting
 * @property {(message: any) => void} received
 * @property {(failures: number) => void} lost Counts the attempts since the last message.
 */

/** @param {string | Blob} data What all phones get comes compressed. */
function readMessage(data) {
  if (typeof data === "string") return JSON.parse(data);
  return new Response(data.stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

export class RoomConnection {
  /** @type {WebSocket | null} */
  socket = null;
  failures = 0;
  timer = 0;
  /** Unpacking takes a moment, and messages must keep their order. */
  queue = Promise.resolve();
  stop = new AbortController();

  /** @param {"phone" | "lecturer"} role @param {string} code @param {ConnectionListener} listener */
  constructor(role, code, listener) {
    this.address = new URL(`join/${role}?room=${encodeURIComponent(code)}`, location.href);
    this.address.protocol = this.address.protocol.replace("http", "ws");
    this.listener = listener;
    const { signal } = this.stop;
    // After a sleep, a dead connection still looks open.
    document.addEventListener("visibilitychange", () => document.hidden || this.probe(2000), { signal });
    window.addEventListener("online", () => this.probe(2000), { signal });
    this.connect();
  }

  connect() {
    this.drop();
    const socket = (this.socket = new WebSocket(this.address));
    socket.onopen = () => this.send(this.listener.greeting());
    socket.onclose = () => this.retry();
    socket.onmessage = ({ data }) => {
      this.after(QUIET_MS, () => this.probe(ANSWER_MS));
      this.queue = this.queue
        .then(() => readMessage(data))
        .then((message) => {
          if (message.kind !== "refused") this.failures = 0;
          if (!this.stop.signal.aborted) this.listener.received(message);
        })
        .catch(console.error);
    };
    this.after(QUIET_MS, () => this.retry());
  }

  /** @param {number} patience In milliseconds. */
  probe(patience) {
    if (this.send({ kind: "ping" })) this.after(patience, () => this.retry());
    else if (!this.socket) this.connect();
  }

  /** At a random moment, so that a hall does not come back all at once. */
  retry() {
    this.drop();
    this.after(Math.min(500 * 2 ** this.failures, LONGEST_RETRY_MS) * (0.5 + Math.random()), () => this.connect());
    const failures = ++this.failures;
    this.queue = this.queue.then(() => {
      if (!this.stop.signal.aborted) this.listener.lost(failures);
    });
  }

  /** @param {object} message @returns Whether it went. */
  send(message) {
    if (this.socket?.readyState !== WebSocket.OPEN) return false;
    this.socket.send(JSON.stringify(message));
    return true;
  }

  /** For a message that the server answers: silence means that the connection is dead. @param {object} message */
  ask(message) {
    if (this.send(message)) this.after(ANSWER_MS, () => this.retry());
  }

  close() {
    this.stop.abort();
    this.drop();
  }

  /** @param {number} milliseconds @param {() => void} action */
  after(milliseconds, action) {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(action, milliseconds);
  }

  drop() {
    clearTimeout(this.timer);
    if (this.socket) Object.assign(this.socket, { onopen: null, onclose: null, onmessage: null }).close();
    this.socket = null;
  }
}
