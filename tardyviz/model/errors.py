"""The errors that callers are expected to handle. Their messages are plain text for users."""


class InputError(ValueError):
    """The input is wrong or past a limit. The message names the cause."""


class UnsuitableMethodError(InputError):
    """A method cannot take this instance. The message gives the size and a method that can."""


class InvalidScheduleError(ValueError):
    """A schedule breaks a rule of the problem."""
