// Runs Pyodide. It fetches nothing: the first message brings every file, and names a module.
// Each later one is for that module's `call`. It imports none of our scripts, for it has no address.

/** @type {Promise<(name: string, argument: string) => string>} */
let ready;

/** @param {MessageEvent} event */
onmessage = async ({ data, ports: [reply] }) => {
  try {
    if (data.members) await (ready = start(data.bytes, data.members, data.module));
    const answer = data.members ? "null" : (await ready)(data.name, data.argument);
    reply.postMessage({ answer });
  } catch (error) {
    // After a fatal error, such as a lack of memory, Pyodide cannot be used again.
    const failure = /** @type {Error & { pyodide_fatal_error?: boolean }} */ (error);
    reply.postMessage({ error: String(failure.message ?? failure), fatal: Boolean(failure.pyodide_fatal_error) });
    if (failure.pyodide_fatal_error) setTimeout(close, 1000); // The calls that wait get their errors first.
  }
};

/**
 * @param {Blob} blob
 * @param {Record<string, [number, number]>} members
 * @param {string} module
 */
async function start(blob, members, module) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  /** @param {string} name */
  const read = (name) => bytes.subarray(...members[name]);
  /** @param {string} name */
  const address = (name, type = "text/javascript") => URL.createObjectURL(new Blob([read(name)], { type }));
  // Pyodide would only log this, and never be done.
  if (!WebAssembly.validate(read("pyodide.asm.wasm"))) throw new Error("It needs a newer WebAssembly.");
  const [{ loadPyodide }, pyodide, highs] = await Promise.all(
    ["pyodide.mjs", "pyodide.asm.mjs", "highs.mjs"].map((name) => import(address(name))),
  );
  const [python, solver] = await Promise.all([
    loadPyodide({
      createPyodideModule: pyodide.default,
      // Pyodide adds the file's name, which after the # does not count.
      indexURL: `${address("pyodide.asm.wasm", "application/wasm")}#`,
      stdLibURL: address("python_stdlib.zip", "application/zip"),
      lockFileContents: new TextDecoder().decode(read("pyodide-lock.json")),
      /** @param {any} files @param {{ sitePackages: string }} where */
      fsInit: async (files, { sitePackages }) => {
        for (const name of Object.keys(members).filter((each) => each.startsWith("packages/"))) {
          const path = name.replace("packages", sitePackages);
          files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
          files.writeFile(path, read(name), { canOwn: true });
        }
      },
    }),
    highs.default({ locateFile: () => address("highs.wasm", "application/wasm") }),
  ]);
  python.registerJsModule("highs_js", solver);
  return python.pyimport(module).call;
}
