"""Jobs, instances, schedules and results, and the checker that every schedule passes."""

from tardyviz.model.checker import broken_rules, check_schedule
from tardyviz.model.errors import InputError, InvalidScheduleError, UnsuitableMethodError
from tardyviz.model.generators import generate
from tardyviz.model.instance import Instance, Job
from tardyviz.model.result import Result, WorkDone
from tardyviz.model.schedule import Placement, Schedule
from tardyviz.model.transforms import left_shift, mirror, relevant_start_times
from tardyviz.model.units import Units

__all__ = [
    "InputError",
    "Instance",
    "InvalidScheduleError",
    "Job",
    "Placement",
    "Result",
    "Schedule",
    "Units",
    "UnsuitableMethodError",
    "WorkDone",
    "broken_rules",
    "check_schedule",
    "generate",
    "left_shift",
    "mirror",
    "relevant_start_times",
]
