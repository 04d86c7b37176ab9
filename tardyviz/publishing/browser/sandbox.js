// Runs a student's code, which may be anybody's. Its worker belongs to a frame that has no origin,
// so it has none of the site's storage, and whose policy lets it load nothing from any server.

import { exchange, fetchPython } from "./python.js";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src data:; connect-src blob:";

/** For one run, so that no code outlasts it. */
export class Sandbox {
  frame = document.createElement("iframe");

  /** @param {(state: import("./python.js").PythonState) => void} onState */
  constructor(onState) {
    this.frame.setAttribute("sandbox", "allow-scripts");
    this.frame.hidden = true;
    document.body.append(this.frame);
    this.started = fetchPython(onState).then(async (python) => {
      const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
      const srcdoc = `<!doctype html>${policy}<script>${python.frameScript}</script>`;
      await new Promise((onload) => Object.assign(this.frame, { srcdoc, onload }));
      return this.ask({ ...python, module: "tardyviz.publishing.runtime.exercises" });
    });
  }

  /** @param {object} message */
  ask(message) {
    return exchange((data, reply) => this.frame.contentWindow?.postMessage(data, "*", [reply]), message);
  }

  close() {
    this.frame.remove();
  }
}
