"""`tardyviz publish`: write the course, or a notebook's stages, as a site for any file server."""

import argparse
import logging
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tardyviz.model import InputError
from tardyviz.model.display import printable

if TYPE_CHECKING:
    from tardyviz.notebook.file import Notebook

_log = logging.getLogger("tardyviz")


def add_publish(commands: Any) -> None:
    parser = commands.add_parser("publish", help="write a site that needs only a file server")
    parser.add_argument(
        "notebook", nargs="?", type=Path, metavar="NOTEBOOK.json", help="default: the whole course"
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument(
        "--scorm", action="store_true", help="pack it for a course platform, with -o FILE.zip"
    )
    parser.set_defaults(run=run_publish)


def run_publish(options: argparse.Namespace) -> int:
    if options.scorm != (options.output.suffix.lower() == ".zip"):
        raise InputError("A site takes -o FOLDER, and a SCORM package takes --scorm -o FILE.zip.")
    notebook = options.notebook and _notebook_in(options.notebook)
    (_write_package if options.scorm else _write_folder)(notebook, options.output)
    return 0


def _write_package(notebook: "Notebook | None", path: Path) -> None:
    from tardyviz.publishing.archive import write_archive
    from tardyviz.publishing.scorm import package_files

    write_archive(package_files(notebook), path)
    print(f"Wrote {printable(str(path))}, {path.stat().st_size / 1e6:.0f} MB, as SCORM 1.2.")
    print("Answers that are marked in a browser suit practice. For grades, use the Moodle bank")
    print("of `tardyviz quiz`.")


def _write_folder(notebook: "Notebook | None", folder: Path) -> None:
    from tardyviz.publishing.folder import write_site
    from tardyviz.publishing.site import FRONT, site_files

    files = site_files(notebook)
    for path in write_site(files, folder):
        _log.info("%s is no longer part of the site. It was changed, so it stays.", printable(path))
    pages = sum(path.endswith(".html") and path != FRONT for path in files)
    megabytes = sum(map(len, files.values())) / 1e6
    print(f"Wrote {pages} pages, {megabytes:.0f} MB in all, to {printable(str(folder))}.")
    print(f"Copy that folder to any web space, and give the class the link to its {FRONT}.")


def _notebook_in(path: Path) -> "Notebook":
    from tardyviz.files.limits import MOST_BYTES
    from tardyviz.notebook.file import read_file

    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {printable(str(path))}: {error.strerror}.") from error
    if len(data) > MOST_BYTES:
        raise InputError(f"This file is larger than the limit of {MOST_BYTES // 10**6} MB.")
    contents = read_file(data)
    if contents.remarks:
        faults = "".join(f"\n  {printable(remark)}" for remark in contents.remarks)
        raise InputError(f"This notebook has faults, so nothing was written:{faults}")
    if len(notebooks := [each for each in contents.notebooks if each.cells]) != 1:
        raise InputError(
            f"This file holds {len(notebooks)} notebooks with cells, and a site takes one. "
            "Save that one with “Notebook file” on its page."
        )
    return notebooks[0]
