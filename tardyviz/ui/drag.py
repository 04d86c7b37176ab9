"""Timelines that the reader can touch, by mouse, by finger or by keys.

`schedule_board` asks for a schedule (see `drag_board.py`):

    placements = schedule_board(instance, "schedule")
    board_button("Show me", "schedule", instance, best.schedule.early)

`drag_times` asks for times on any figure with a time axis (see `drag_handles.py`):

    handles = [Handle("start", "D starts at", 5, range(2, 8), row=1, length=3)]
    (start,) = handle_times(handles)
    drag_times(picture_for(start), handles, instance.units)

A drag happens wholly in the browser, and the page reruns on release.
"""

from tardyviz.ui.drag_board import (
    board_action,
    board_button,
    board_text,
    fits_board,
    schedule_board,
)
from tardyviz.ui.drag_handles import Handle, drag_times, handle_times

__all__ = [
    "Handle",
    "board_action",
    "board_button",
    "board_text",
    "drag_times",
    "fits_board",
    "handle_times",
    "schedule_board",
]
