"""What only the app has, in plain Streamlit. A stage leaves a place for one with an `AppForm`."""

from collections.abc import Callable
from typing import Any

from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.reduction.question import SETS
from tardyviz.state.outline import Example, Subject
from tardyviz.ui import lasting
from tardyviz.ui.for_teachers import for_teachers
from tardyviz.ui.jobs_editor import jobs_editor
from tardyviz.ui.notebook_page import notebook_page
from tardyviz.ui.own_jobs import bring_jobs, bring_schedule
from tardyviz.ui.sets_editor import sets_editor

FORMS: dict[str, Callable[..., None]] = {
    "bring jobs": bring_jobs,
    "bring a schedule": bring_schedule,
    "for teachers": for_teachers,
    "named": lasting.named,
    "notebook": notebook_page,
    "standing": lasting.standing,
}

EDITORS: dict[Subject, Callable[[Example, Any, Any], None]] = {JOBS: jobs_editor, SETS: sets_editor}
"""Each gets the stage's example, the reader's own or None, and what is on show."""
