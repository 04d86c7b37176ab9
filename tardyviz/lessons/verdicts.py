"""An instance, and what a solver's result comes to, in words."""

from tardyviz.document.text import counted, listed
from tardyviz.model import Instance, Result


def setting_in_words(instance: Instance) -> str:
    """What a picture of the jobs' windows does not tell, and a question about them needs."""
    length = instance.units.length_text(instance.processing_time)
    return f"{counted(instance.machines, 'machine')} and $p$ = {length}"


def best_in_words(result: Result) -> str:
    instance, tardy = result.instance, result.schedule.tardy
    weight = instance.units.weight_text
    if not tardy:
        return f"Every job is early, so the whole weight of {weight(result.early_weight)} counts."
    proof = (
        "No schedule does better."
        if result.status == "optimal"
        else f"This is not proven best: up to {weight(result.bound)} may be possible."
    )
    return (
        f"The early jobs weigh **{weight(result.early_weight)}** of "
        f"{weight(instance.total_weight)}, with {counted(len(tardy), 'job')} tardy: "
        f"{listed(placement.job.name for placement in tardy)}. {proof}"
    )
