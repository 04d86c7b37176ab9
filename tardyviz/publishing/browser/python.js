// A site's Python, which runs in a worker. Nothing is fetched until it is first needed.

import { forgetFile, pythonFile } from "./python_file.js";

/**
 * @typedef {import("./python_file.js").Source} Source
 * @typedef {{ phase: "fetching" | "starting" | "ready" | "failed", share: number, words: string }} PythonState
 * @typedef {(message: object, reply: MessagePort) => void} Send
 */

/** @type {Source} */
let source;
/** @type {(state: PythonState) => void} */
let show;
/** @type {ReturnType<typeof pythonFile> | undefined} */
let file;
/** @type {Promise<{ send: Send, worker: Worker }> | undefined} */
let running;

/** @param {Source} given @param {(state: PythonState) => void} onState */
export function usePython(given, onState) {
  [source, show] = [given, onState];
}

/** @param {(state: PythonState) => void} onState */
export function fetchPython(onState) {
  const megabytes = (source.bytes / 1e6).toFixed(0);
  /** @param {number} share */
  const onProgress = (share) =>
    onState({
      phase: "fetching",
      share,
      words: `Fetching Python, once: ${Math.floor(share * 100)}% of ${megabytes} MB.`,
    });
  return (file ??= pythonFile(source, onProgress).catch((error) => {
    file = undefined;
    throw error;
  }));
}

/**
 * The answer to one message to python_worker.js.
 * @param {Send} send
 * @param {object} message
 * @returns {Promise<{ answer?: string, error?: string, fatal?: boolean }>}
 */
export function exchange(send, message) {
  const { port1, port2 } = new MessageChannel();
  send(message, port2);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
  });
}

/** @param {import("./python_file.js").PythonFile} python @param {string} module */
export async function startWorker({ script, ...files }, module) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })), { type: "module" });
  /** @type {Send} */
  const send = (message, reply) => worker.postMessage(message, [reply]);
  /** @type {Promise<{ error: string }>} */
  const refused = new Promise((resolve) => {
    worker.onerror = (event) => resolve({ error: event.message ?? "The browser refused its worker." });
  });
  const { error } = await Promise.race([refused, exchange(send, { ...files, module })]);
  if (error === undefined) return { send, worker };
  worker.terminate();
  throw new Error(`Python did not start. Try again, or use a newer browser. ${lastLine(error)}`);
}

/** @param {string} traceback */
function lastLine(traceback) {
  console.error(traceback);
  return traceback.trim().split("\n").at(-1);
}

export function startPython() {
  return (running ??= start().catch((error) => {
    throw failed(error);
  }));
}

async function start() {
  const python = await fetchPython(show);
  show({ phase: "starting", share: 1, words: "Starting Python." });
  const started = await startWorker(python, "tardyviz.publishing.calls").catch(async (error) => {
    file = undefined;
    await forgetFile();
    throw error;
  });
  show({ phase: "ready", share: 1, words: "" });
  return started;
}

/** @param {Error} error */
function failed(error) {
  running = undefined;
  show({ phase: "failed", share: 0, words: error.message });
  return error;
}

/**
 * Asks publishing/calls.py. After a failure, calling again tries again.
 * @param {string} name
 * @param {unknown} argument
 * @returns {Promise<any>}
 */
export async function call(name, argument) {
  const { send } = await startPython();
  const { answer, error, fatal } = await exchange(send, { name, argument: JSON.stringify(argument ?? null) });
  if (answer !== undefined) return JSON.parse(answer);
  const failure = new Error(`Python failed: ${lastLine(error ?? "")}`);
  throw fatal ? failed(failure) : failure;
}
