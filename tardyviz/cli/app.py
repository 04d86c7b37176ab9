"""The commands that start the app."""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from tardyviz.locations import app_folder
from tardyviz.server import SCRIPT

COMMANDS = {"app": (), "host": ("--server.headless", "true")}
"""With the options that each adds to `streamlit run`."""


def open_app(command_name: str, options: Sequence[str]) -> int:
    """Streamlit finds the theme and the address 127.0.0.1 in the settings beside the script."""
    script = app_folder() / "streamlit_app.py"
    if any(
        "unix://" in word for word in (*options, os.environ.get("STREAMLIT_SERVER_ADDRESS", ""))
    ):
        # Streamlit gives a Unix socket only to a bare script, whose settings lie in its folder.
        options = [re.sub("unix://(?![/~])", lambda _: f"unix://{Path.cwd()}/", o) for o in options]
        os.chdir(script.parent)
        script = SCRIPT
    # -P keeps a student's random.py from replacing Python's, here and in the workers.
    command = [sys.executable, "-P", "-m", "streamlit", "run", str(script)]
    command += [*COMMANDS[command_name], *options]
    if os.name == "posix":
        os.execv(sys.executable, command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 0
