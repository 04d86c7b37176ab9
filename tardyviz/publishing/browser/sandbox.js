// Runs a student's code, which may be anybody's. Its worker belongs to a frame that has no origin,
// so it has none of the site's storage, and whose policy lets it load nothing from any server.

import { exchange, fetchPython } from "./python.js";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src data:; connect-src blob:";
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
  let worker;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    worker ??= new Worker("data:text/javascript," + encodeURIComponent(data.script), { type: "module" });
    worker.postMessage(data, [...ports]);
  };
</script>`;

/** For one run, so that no code outlasts it. */
export class Sandbox {
  frame = document.createElement("iframe");

  /** @param {(state: import("./python.js").PythonState) => void} onState */
  constructor(onState) {
    this.frame.setAttribute("sandbox", "allow-scripts");
    const loaded = new Promise((onload) => Object.assign(this.frame, { hidden: true, srcdoc: FRAME, onload }));
    document.body.append(this.frame);
    this.started = Promise.all([fetchPython(onState), loaded]).then(([python]) =>
      this.ask({ ...python, module: "tardyviz.publishing.runtime.exercises" }),
    );
  }

  /** @param {object} message */
  ask(message) {
    return exchange((data, reply) => this.frame.contentWindow?.postMessage(data, "*", [reply]), message);
  }

  close() {
    this.frame.remove();
  }
}
