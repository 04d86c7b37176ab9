// What the room lays over a slide: a bar in place of its title, or a whole sheet.
import { addElement, ignoreDoubleClicks, setButtons } from "../../document/browser/elements.js";

/** @typedef {{text: string, action: () => void}} RoomButton */

export class RoomPanel {
  /** Names what the body holds. */
  content = "";

  /** @param {HTMLElement} parent */
  constructor(parent) {
    this.root = addElement(parent, "section", { className: "room", ariaLabel: "The room", hidden: true });
    this.headline = addElement(this.root, "h2");
    this.body = addElement(this.root, "div", { className: "room-body" });
    this.buttons = addElement(this.root, "div", { className: "room-buttons" });
    ignoreDoubleClicks(this.buttons);
    this.message = addElement(parent, "p", { className: "room-message", role: "alert" });
  }

  hide() {
    this.showBar("", []);
    this.root.hidden = true;
  }

  /** @param {string} headline @param {RoomButton[]} buttons */
  showBar(headline, buttons) {
    this.showSheet(headline, buttons, "", () => {});
  }

  /**
   * The body is drawn only for new `content`, so a count that rises disturbs no typing.
   * @param {string} headline @param {RoomButton[]} buttons @param {string} content @param {(body: HTMLElement) => void} draw
   */
  showSheet(headline, buttons, content, draw) {
    this.root.hidden = false;
    this.root.classList.toggle("room-bar", !content);
    this.headline.textContent = headline;
    setButtons(this.buttons, buttons);
    if (content === this.content) return;
    this.content = content;
    this.body.replaceChildren();
    draw(this.body);
    if (this.body.scrollHeight > this.body.clientHeight + 1) this.body.querySelector(".room-if-it-fits")?.remove();
  }

  /** @param {string} text */
  say(text) {
    if (text !== this.message.textContent) this.message.textContent = text;
  }
}
