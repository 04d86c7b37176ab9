"""What only the app has, in plain Streamlit. A stage leaves a place for one with an `AppForm`."""

from collections.abc import Callable
from typing import Any

from tardyviz.app import lasting, terms
from tardyviz.app.for_teachers import for_teachers
from tardyviz.app.jobs_editor import jobs_editor
from tardyviz.app.own_jobs import bring_jobs, bring_schedule
from tardyviz.app.sets_editor import sets_editor
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.reduction.question import SETS
from tardyviz.state.outline import Example, Subject

FORMS: dict[str, Callable[..., None]] = {
    "bring jobs": bring_jobs,
    "bring a schedule": bring_schedule,
    "for teachers": for_teachers,
    "named": lasting.named,
    "notebook": lasting.notebook_page,
    "standing": lasting.standing,
    "summary": terms.summary,
}

EDITORS: dict[Subject, Callable[[Example, Any, Any], None]] = {JOBS: jobs_editor, SETS: sets_editor}
"""Each gets the stage's example, the reader's own or None, and what is on show."""
