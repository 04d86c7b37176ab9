"""The former interface of the player, until every lesson calls the player itself."""

from collections.abc import Callable
from typing import Any

from tardyviz.ui.player import player
from tardyviz.ui.scene import Scene

StepView = Any


def stepper(name: str, count: int, scene: Callable[..., Scene], *_: Any, **options: Any) -> None:
    settings = options.get("settings", tuple)()
    player(name, count, lambda index: scene(index, *settings), noun=options.get("noun", "Step"))
