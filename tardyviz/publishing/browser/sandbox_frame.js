// All that the frame of sandbox.js runs: it starts the worker, passes messages on, and hears none back.

/** @type {Worker} */
let sandboxed;

onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  sandboxed ??= new Worker(`data:text/javascript,${encodeURIComponent(data.script)}`, { type: "module" });
  sandboxed.postMessage(data, [...ports]);
};
