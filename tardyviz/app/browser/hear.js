// The keeper's line to the server, in every run of the page. The keeper itself comes with start.js.

/** @param {Component<import("./keeper.js").Answer>} component */
export default function (component) {
  const shared = (window.tardyviz ??= {});
  shared.line = component;
  (shared.keeper ?? shared.start?.(component))?.hear(component);
}
