// Asks publishing/calls.py.
import { call, startPython } from "./python.js";

/** One of those that belong to this version of the site. @param {string} name */
export const ownFile = (name) => `${document.documentElement.dataset.folder}/${name}`;

/** Python was running, and has failed by itself. */
export class PythonError extends Error {}

/** @param {string} name @param {unknown} argument */
async function callRunning(name, argument) {
  await startPython();
  return call(name, argument).catch((cause) => {
    throw new PythonError(cause.message, { cause });
  });
}

/** A new Python first needs the teacher's selection. @param {string} name @param {unknown} argument */
export async function askPython(name, argument) {
  let reply = await callRunning(name, argument);
  if (reply.unopened) {
    const response = await fetch(ownFile("selection.json")).catch(() => null);
    if (!response?.ok) throw new Error("The site cannot be reached.");
    await call("open", await response.json());
    reply = await callRunning(name, argument);
  }
  if (reply.error) throw new Error(reply.error);
  return reply.value;
}

/** In place of the app's routes. @param {string} route @param {Blob | object} body */
export async function ask(route, body) {
  if (!(body instanceof Blob)) return askPython("ask", { route, text: JSON.stringify(body) });
  const reader = new FileReader();
  reader.readAsDataURL(body);
  await new Promise((done) => (reader.onloadend = done));
  return askPython("ask", { route, base64: String(reader.result).split(",")[1] ?? "" });
}
