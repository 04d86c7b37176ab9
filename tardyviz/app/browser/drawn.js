// Comes last in each run of the page, and tells the keeper what is now on show.
import { keeper } from "./elements.js";

/** @param {Component<Drawn>} component */
export default function ({ data }) {
  keeper().follow(data);
}
