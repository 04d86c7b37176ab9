// The one file that holds a site's Python (see packages.py): fetched, checked, and kept.
// It is kept in IndexedDB, since plain http has neither the Cache API nor service workers.

/**
 * @typedef {{ address: string, bytes: number }} Source
 * @typedef {{ bytes: Blob, members: Record<string, [number, number]>, script: string, frameScript: string }} PythonFile
 */

const STALLED_SECONDS = 30;

/** @param {Source} source The name has a digest, so two sites on one server share the file. */
const nameOf = (source) => new URL(source.address).pathname.replace(/.*\//, "");

/**
 * Gives undefined where the browser stores nothing.
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest} act
 * @returns {Promise<any>}
 */
function stored(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("tardyviz-python");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = reject;
    opening.onsuccess = () => resolve(opening.result);
  })
    .then((/** @type {IDBDatabase} */ database) => {
      const transaction = database.transaction("files", mode);
      const request = act(transaction.objectStore("files"));
      database.close();
      return new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = reject;
      });
    })
    .catch(() => undefined);
}

export function forgetFile() {
  return stored("readwrite", (files) => files.clear());
}

/**
 * @param {Source} source
 * @param {(share: number) => void} onProgress
 * @returns {Promise<PythonFile>}
 */
export async function pythonFile(source, onProgress) {
  const kept = await stored("readonly", (files) => files.get(nameOf(source)));
  if (kept) return kept;
  const file = opened(await downloaded(source, onProgress));
  stored("readwrite", (files) => {
    files.clear();
    return files.put(file, nameOf(source));
  });
  return file;
}

/** @type {RequestCache} The browser's own cache may hold what was broken. */
let cache = "default";

/** @param {Source} source @param {(share: number) => void} onProgress */
async function downloaded(source, onProgress) {
  const stalled = new AbortController();
  const watch = () => setTimeout(() => stalled.abort(), STALLED_SECONDS * 1000);
  let [timer, received, status] = [watch(), 0, 0];
  const counter = new TransformStream({
    transform(part, next) {
      clearTimeout(timer);
      timer = watch();
      onProgress(Math.min(1, (received += part.length) / source.bytes));
      next.enqueue(part);
    },
  });
  onProgress(0);
  try {
    const response = await fetch(source.address, { signal: stalled.signal, cache });
    status = response.status;
    if (!response.ok || !response.body) throw new Error(response.statusText);
    const parts = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(parts).arrayBuffer());
  } catch (cause) {
    cache = "reload";
    throw new Error(whyNot(status), { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** @param {number} status */
function whyNot(status) {
  if (status === 404) return "The site's Python is not on the server. Reload, in case the site has just been renewed.";
  if (status >= 400) return `The server refused to send Python, with the status ${status}. Try again.`;
  if (status) return "The download of Python broke off, or arrived damaged. Try again.";
  return "Python could not be downloaded. Check your connection, and try again.";
}

/** @param {Uint8Array<ArrayBuffer>} bytes @returns {PythonFile} */
function opened(bytes) {
  /** @type {PythonFile["members"]} */
  const members = {};
  /** @param {number} from @param {number} to */
  const text = (from, to) => new TextDecoder().decode(bytes.subarray(from, to));
  let end = bytes.indexOf(10) + 1;
  for (const [name, size] of JSON.parse(text(0, end))) members[name] = [end, (end += size)];
  const [script, frameScript] = ["python_worker.js", "sandbox_frame.js"].map((name) => text(...members[name]));
  return { bytes: new Blob([bytes]), members, script, frameScript };
}
