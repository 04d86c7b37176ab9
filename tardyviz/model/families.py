"""Which jobs are of one kind, such as a reduction's dummies."""

import re

from tardyviz.model.instance import Instance, Job

_FIRST_WORD = re.compile(r"[^\W\d_]+")


def families_of(instance: Instance) -> dict[str, str]:
    """Each job's family, by its name: the first run of letters in that, as in “dummy 3.1”.

    If that is the same for all, as in J1, J2, …, then a family is the jobs that differ only by a
    shift in time. Where that leaves one family too, it keeps a word of more than one letter.
    """

    def word(job: Job) -> str:
        return found[0] if (found := _FIRST_WORD.search(job.name)) else "others"

    def shape(job: Job) -> str:
        units, slack = instance.units, job.due - job.release - instance.processing_time
        room = f"slack {units.length_text(slack)}" if slack >= 0 else "never early"
        return room if len(weights) == 1 else f"{room}, w {units.weight_text(job.weight)}"

    weights = {job.weight for job in instance.jobs}
    words = set(map(word, instance.jobs))
    alike = len(set(map(shape, instance.jobs))) == 1
    family = word if len(words) > 1 or (alike and len(min(words)) > 1) else shape
    return {job.name: family(job) for job in instance.jobs}
