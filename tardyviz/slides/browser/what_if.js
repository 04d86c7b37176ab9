// The stage's own page beside the slide, with its editor and all its controls. The slide follows it.
// It runs in a frame as a tab of its own, so that nothing in it touches the lecturer's work.
import { listenToKeys } from "./deck_keys.js";
import { addElement } from "../../document/browser/elements.js";

const WATCHING_MS = 120;
const ONLY_THE_STAGE = `nav, .onward, .resume, .notice:not(.refusal, .remark), .lasting, [data-keep], button.present {
  display: none !important;
}`;

export class WhatIf {
  /** @type {HTMLIFrameElement | undefined} */
  frame;
  /** The address on which the frame and the slide last agreed. */
  agreed = "";
  /** Whether the frame has been sent to another address, and has yet to arrive. */
  arriving = true;
  /** The address that the frame showed when it was last looked at. */
  seen = "";
  timer = 0;

  /** @param {import("./deck.js").Deck} deck */
  constructor(deck) {
    this.deck = deck;
    deck.closing.signal.addEventListener("abort", () => this.close());
  }

  toggle() {
    const address = this.deck.at?.group.data?.address;
    // A long computation that was started in the frame may have ended.
    if (this.frame && address) this.deck.edit({});
    // The stage's page has the answers.
    if (this.frame || !address || this.deck.room?.holdsSlide()) return this.close();
    const frame = (this.frame = document.createElement("iframe"));
    frame.toggleAttribute("data-scratch", true);
    Object.assign(frame, { title: "What if", className: "deck-what-if", src: address });
    frame.onload = () => {
      if (!frame.contentWindow || !frame.contentDocument) return;
      addElement(frame.contentDocument.head, "style", { textContent: ONLY_THE_STAGE });
      listenToKeys(this.deck, frame.contentWindow);
    };
    this.deck.root.append(frame);
    // A link that refers to long texts is refused at first, and must be opened again with them.
    [this.agreed, this.arriving] = Object.keys(this.deck.at?.group.link.longTexts ?? {}).length
      ? ["", false]
      : [address, true];
    this.seen = "";
    this.timer = window.setInterval(() => this.watch(), WATCHING_MS);
  }

  close() {
    clearInterval(this.timer);
    this.frame?.remove();
    this.frame = undefined;
    this.deck.root.focus();
  }

  watch() {
    const { deck } = this;
    const sync = this.frame?.contentWindow?.tardyviz?.sync;
    const [framed, shown] = [sync?.history.page?.address ?? "", deck.at?.group.data?.address];
    if (!sync?.history.page || !shown || sync.drawn < sync.sent || deck.edits.seen < deck.edits.made) return;
    if (this.arriving) {
      [this.arriving, this.seen] = [false, framed];
      sync.post({ kind: "go", address: `${shown.split("&")[0]}&_editing=true` });
    } else if (this.agreed && framed && framed !== this.seen) {
      this.seen = framed;
      deck.edit({ address: framed, longTexts: { ...sync.texts } });
      deck.moves.then(() => (this.agreed = deck.at?.group.data?.address ?? ""));
    } else if (shown !== this.agreed) {
      [this.agreed, this.arriving] = [shown, true];
      sync.post({ kind: "open", address: shown, texts: deck.at?.group.link.longTexts });
    }
  }
}
