"""A page with the site's Python and nothing else, in which a test can run code of its own."""

import inspect
import json
import shutil

from tardyviz import scripts

_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>Python</title>
<link rel="stylesheet" href="document/browser/theme.css">
<link rel="stylesheet" href="document/browser/live.css">
<link rel="stylesheet" href="publishing/browser/code_cell.css">
<script type="module">
  import * as python from "./publishing/browser/python.js";
  const { file, bytes } = %s;
  window.states = [];
  python.usePython({ address: new URL(file, location).href, bytes }, (state) => states.push(state));
  window.python = python;
  const { LocalStore } = await import("./state/browser/local_store.js");
  const outline = { pages: [{ route: "dp", slug: "run" }] };
  window.tardyviz = { sync: { localStore: new LocalStore(), outline, history: { urlOf: String } } };
  await import("./publishing/browser/code_cell.js");
</script><main class="live">%s</main>"""
_PROBE = """
import json
def call(source, argument):
    exec(source, names := {})
    return json.dumps(names["main"](json.loads(argument)))
"""
_RUN = """async ([probe, name, argument]) => {
  if (!window.prober) {
    const { bytes, members, script } = await python.fetchPython(() => {});
    const longer = new Blob([bytes, probe]);
    const more = { ...members, "packages/probe.py": [bytes.size, longer.size] };
    window.prober = await python.startWorker({ bytes: longer, members: more, script }, "probe");
  }
  return python.exchange(prober.send, { name, argument });
}"""


def write_bare_site(fetched, folder, html=""):
    for name, text in scripts.sources().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    shutil.copy(fetched.files[fetched.python["file"]], folder)
    page = _PAGE % (json.dumps(fetched.python), html)
    (folder / "index.html").write_text(page, encoding="utf-8")
    return folder


def in_browser(page, module, argument):
    """`module.main(argument)`, in a worker like the site's."""
    source = inspect.getsource(module)
    reply = page.evaluate(_RUN, [_PROBE, source, json.dumps(argument)])
    assert "error" not in reply, reply["error"]
    return json.loads(reply["answer"])
