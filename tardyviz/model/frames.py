"""A schedule as a DataFrame. Only `Result.to_frame` imports this, since pandas loads slowly."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from tardyviz.model.schedule import Schedule
from tardyviz.model.units import Units


def schedule_frame(schedule: Schedule, units: Units) -> pd.DataFrame:
    jobs = [item.job for item in schedule]
    return pd.DataFrame(
        {
            "job": pd.Series([job.name for job in jobs], dtype="str"),
            "release": _times(units, (job.release for job in jobs)),
            "due": _times(units, (job.due for job in jobs)),
            "weight": pd.Series(
                [units.weight_value(job.weight) for job in jobs],
                dtype="int64" if units.weight_step == 1 else "float64",
            ),
            "machine": pd.Series([item.machine for item in schedule], dtype="int64"),
            "start": _times(units, (item.start for item in schedule)),
            "end": _times(units, (item.end for item in schedule)),
            "early": pd.Series([item.early for item in schedule], dtype="bool"),
        }
    )


def _times(units: Units, times: Iterable[int]) -> pd.Series:
    if units.kind == "number":
        kind = "int64" if units.time_step == 1 else "float64"
        return pd.Series([units.time_value(time) for time in times], dtype=kind)
    # Nanoseconds reach only to the year 2262, so they are for times that need them.
    unit, step = "us", units.time_step * 10**6
    if step.denominator != 1:
        unit, step = "ns", step * 1000
    ticks = [time * step.numerator // step.denominator for time in times]
    spans = pd.Series(np.array(ticks, dtype=f"timedelta64[{unit}]"))
    origin = units.zoned_origin or units.origin
    return spans if origin is None else spans + pd.Timestamp(origin)
