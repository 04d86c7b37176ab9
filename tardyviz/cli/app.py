"""The commands that start the app."""

import os
import subprocess
import sys
from collections.abc import Sequence

from tardyviz.locations import app_folder

COMMANDS = {"app": (), "host": ("--server.headless", "true")}
"""With the options that each adds to `streamlit run`."""


def open_app(command_name: str, options: Sequence[str]) -> int:
    """Streamlit finds the theme and the address 127.0.0.1 in the settings beside the script."""
    script = app_folder() / "streamlit_app.py"
    # -P keeps a student's random.py from replacing Python's, here and in the workers.
    command = [sys.executable, "-P", "-m", "streamlit", "run", str(script)]
    command += [*COMMANDS[command_name], *options]
    if os.name == "posix":
        os.execv(sys.executable, command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 0
