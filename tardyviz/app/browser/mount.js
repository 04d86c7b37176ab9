// The place of one of the parts that start.js has brought. See ui/lasting.py.

/** @param {Component<{part: string}>} component */
export default function ({ data, parentElement }) {
  window.tardyviz?.parts?.[data.part](parentElement, data);
}
