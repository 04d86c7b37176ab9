// The button that presents the stage on show.
import { addElement } from "./elements.js";
import { offerTalk, presentStage } from "./lecture.js";

/** @param {Component<{library: string}>} component */
export default function ({ data, parentElement }) {
  const button = parentElement.querySelector("button") ?? addElement(parentElement, "button", { textContent: "Present" });
  offerTalk(button, (address) => presentStage(address, data.library));
}
