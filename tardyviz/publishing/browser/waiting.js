// Changes that wait for Python would close with their tab. So the local store has them meanwhile,
// and a new tab takes them over.
import { isChange, isMove } from "./ahead.js";

const WAITING = "waiting";

export class WaitingChanges {
  /** Whether the record is this tab's. */
  written = false;

  /** @param {import("../../document/browser/sync.js").TabSync} sync Has just arrived. */
  constructor(sync) {
    this.sync = sync;
    /** @type {Message[] | null} */
    const left = sync.kept.serial === 1 ? sync.localStore.get(WAITING) : null;
    if (!left) return;
    const [arrival] = sync.kept.outbox.splice(0);
    for (const message of left) sync.note(message);
    sync.history.leadTo(arrival);
  }

  /** From the move that led to the first change. */
  store() {
    const outbox = this.sync.storedOutbox;
    const first = outbox.findIndex(isChange);
    const from = Math.max(outbox.slice(0, first).findLastIndex(isMove), 0);
    if (first >= 0 || this.written) this.sync.localStore.set(WAITING, first < 0 ? null : outbox.slice(from));
    this.written = first >= 0;
  }
}
