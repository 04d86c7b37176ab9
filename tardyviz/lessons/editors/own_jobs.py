"""Bring jobs in: from a file, from the clipboard, or from a generator."""

from collections.abc import Callable
from functools import partial

from tardyviz.document.blocks import Blocks, Inline, Prompt, Stack, Text
from tardyviz.document.controls import Button, Menu, NumberField, Options
from tardyviz.document.fields import FileField, TextArea
from tardyviz.document.page import Page
from tardyviz.document.text import plain
from tardyviz.files import limits
from tardyviz.lessons.editors.import_form import Use, import_form
from tardyviz.lessons.jobs import set_instance
from tardyviz.model import Instance
from tardyviz.model.generators import FAMILIES, generate

_JOBS_FILE = "jobs file"


def bring_jobs(page: Page) -> Blocks:
    forms = {"Upload": _uploaded, "Paste": _pasted, "Generate": _generated}
    source = page.switch("_source", "", forms)

    def use(instance: Instance) -> None:
        set_instance(page.tab, instance)
        source.set(None)
        page.tab.files.pop(_JOBS_FILE, None)

    choice = Options("Bring your own jobs", source, look="segments", hide_label=True)
    close = Button("Close", partial(source.set, None), "close the form", quiet=True)
    lead = Text(Prompt("Bring your own jobs:"))
    yield Inline(lead, choice, close if source.value else None, align="center")
    if source.value:
        yield Stack(forms[source.value](page, use), border=True)


def from_a_file(page: Page, label: str, key: str, read: Callable[[bytes], Blocks]) -> Blocks:
    """A field for a file, and what `read` makes of the last one."""
    files = page.tab.files
    yield FileField(label, key, lambda *file: files.update({key: file}))
    if key in files:
        name, data = files[key]
        yield Text(f"Read from **{plain(name)}**:")
        yield from read(data)


def _uploaded(page: Page, use: Use) -> Blocks:
    label = f"CSV, text, Markdown, .xlsx, JSON or LEKIN, up to {limits.MOST_JOBS:,} jobs"
    yield from from_a_file(page, label, _JOBS_FILE, lambda data: import_form(page, data, use))


def _pasted(page: Page, use: Use) -> Blocks:
    text = page.switch("_pasted", "")
    label = "Paste a table from a spreadsheet, as CSV or as Markdown"
    yield TextArea(label, text, "job,release,due,weight\nA,0,4,3\nB,1,4,5")
    if text.value.strip():
        yield from import_form(page, text.value.encode(errors="replace"), use, pasted=True)


def _generated(page: Page, use: Use) -> Blocks:
    name = page.switch("_family", next(iter(FAMILIES)), FAMILIES)
    family = FAMILIES[name.value]
    count = page.switch("_jobs", 200, range(1, 100_001))
    machines = page.switch("_machines", family.usual[0], range(1, 1001))
    length = page.switch("_length", family.usual[1], range(1, 100_001))
    percent = page.switch("_percent", round(100 * (family.load or 1)), range(10, 1001))
    seed = page.switch("_seed", 1, range(10**9 + 1))

    def make() -> None:
        sizes, load = (count.value, machines.value, length.value), percent.value / 100
        use(generate(*sizes, seed=seed.value, family=name.value, load=family.load and load))

    yield Inline(
        Menu("Family", name, lambda name: f"{name}: {FAMILIES[name].description}", width=330),
        NumberField("Jobs", count),
        NumberField("Machines", machines),
        NumberField("Length p", length),
        NumberField("Work ÷ capacity, %", percent) if family.load else None,
        NumberField("Seed", seed),
        Button("Generate the jobs", make, primary=True),
        align="bottom",
    )
