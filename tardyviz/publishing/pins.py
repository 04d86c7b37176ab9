"""The packages that a site is made of, fetched by pip and npm, checked, and kept for each user."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tardyviz.model import InputError

_PIP = (
    *(
        sys.executable,
        "-P",
        "-m",
        "pip",
        "download",
        "--dest=.",
        "--no-deps",
        "--only-binary=:all:",
    ),
    *("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32"),
)
_NPM = ("npm", "pack", "--ignore-scripts")

PINS = {
    "pyodide@314.0.8": "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
    "highs@1.15.4": "a4a0b519778019c0ac31a66358348e4361afc5576576cad782e606633281def1",
    "plotly.js-basic-dist-min@4.2.0": (
        "58567c92c45bea6c7813c9b43defa118baec278f7abba56ab5d67e6be81b672c"
    ),
    "charset-normalizer==3.5.3": "2e7fbd98443f28a5ed8004f0b058edcc4720a3d344adf007c0b7f1adbff2f59f",
    "et-xmlfile==2.0.0": "7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa",
    "latex2mathml==3.81.1": "c337668441b71c819b6733905a8058ba9a9d767bae11a0c5fdacb3aff31361bd",
    "markdown-it-py==4.4.0": "54aabf22be5c222fb6267aa11bed4c616658c7cee1ba0dc9bd87a1e3258395ad",
    "mdit-py-plugins==0.8.0": "f8a0ef23a46fd7f647512f9df77b66aefeabd9909ac0fa384ccfa5619c06f31d",
    "mdurl==0.1.2": "84008a41e51615a49fc9966191ff91509e3c40b939176e643fd50a5c2196b8f8",
    "numpy==2.6.0": "25d2d483a1f15de63ea4a840f2ba0995bcf6e752a51394d67d3460632022a7fc",
    "openpyxl==3.1.5": "5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2",
    "pulp==3.3.2": "631b166f72086971a9597f7a0233ababa99bb8d50a01cd543f7758be5a9f86c0",
    "python-dateutil==4.0.0": "a5e246f79eb80475e691bf93862cead98decd8a498cf53ba0516fcdc0f50dc1c",
}
"""Each as its client names it, with the SHA-256 of its archive."""


def is_wheel(pin: str) -> bool:
    return "==" in pin


def cache_folder() -> Path:
    users = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = Path(users or Path.home() / ".cache", "tardyviz", "site")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def archives() -> dict[str, Path]:
    """Fetches those that are missing or damaged. Raises `InputError` if one stays so."""
    files = {pin: cache_folder() / digest for pin, digest in PINS.items()}
    for client, wheels in ((_NPM, False), (_PIP, True)):
        if wanted := [it for it in _lacking(files) if is_wheel(it) == wheels]:
            _download(*client, *wanted)
    if wrong := _lacking(files):
        raise InputError(
            f"What was fetched as {', '.join(wrong)} does not have the checksum that tardyviz "
            "expects, so it was not used. Look at which registries pip and npm are set to."
        )
    return files


def _lacking(files: dict[str, Path]) -> list[str]:
    return [pin for pin, file in files.items() if not file.exists() or _digest(file) != file.name]


def _digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


def _download(*command: str) -> None:
    wanted = [word for word in command if word in PINS]
    with TemporaryDirectory(dir=cache_folder()) as folder:
        run(*command, folder=Path(folder), purpose=f"fetch {', '.join(wanted)}")
        for file in Path(folder).iterdir():
            if (digest := _digest(file)) in PINS.values():
                file.replace(cache_folder() / digest)


def run(program: str, *words: str, folder: Path, purpose: str) -> None:
    if (found := shutil.which(program)) is None:
        raise InputError(
            f"Publishing needs {program} to {purpose}, and it is not on the PATH. "
            "Install Node.js 20 or later, which has it."
        )
    done = subprocess.run([found, *words], cwd=folder, capture_output=True, check=False)
    if done.returncode:
        said = "\n".join(done.stderr.decode(errors="replace").strip().splitlines()[-12:])
        raise InputError(f"Publishing could not {purpose}. This is what went wrong:\n{said}")
