"""What only the app has, in plain Streamlit. A stage leaves a place for one with an `AppForm`."""

from collections.abc import Callable

from tardyviz.app import lasting, terms
from tardyviz.app.for_teachers import for_teachers

FORMS: dict[str, Callable[..., None]] = {
    "for teachers": for_teachers,
    "named": lasting.named,
    "notebook": lasting.notebook_page,
    "standing": lasting.standing,
    "summary": terms.summary,
}
