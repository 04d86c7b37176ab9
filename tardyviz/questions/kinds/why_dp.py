"""Why the dynamic program is right, and what it costs."""

from tardyviz.questions.kind import Listed, Why


def _state(jobs: str, date: str, opening: str) -> str:
    return (
        f"The most weight that {jobs} can earn with starts in $\\mathcal{{T}}$ between $a$ and "
        f"$b$, counting only those {date} in $[{opening}, b_1)$."
    )


_WHYS = (
    Why(
        prompt="What does the state $W(k,a,b)$ of the dynamic program stand for?",
        right=_state("jobs 1 to $k$", "released", "a_m - p"),
        # Each of the three choices stands in two options, so that a vote does not tell.
        wrong={
            _state("any $k$ of the jobs", "released", "a_m"): (
                "Here $k$ is the number of a job, in the order of due dates. It is not a count."
            ),
            _state("jobs 1 to $k$", "due", "a_m"): (
                "A job that is due long after the room closes may still have to run in it."
            ),
            _state("any $k$ of the jobs", "due", "a_m - p"): (
                "Here $k$ is no count. And a job that is due after the room closes may run in it."
            ),
        },
        hint="When a job splits the others, each must go to exactly one side. What decides which?",
        reason="The profiles $a$ and $b$ bound the room. The number $k$ and the release window "
        "pick out the jobs, so no list of jobs has to be remembered.",
    ),
    Why(
        prompt="D is due last, and starts at time 5. A is released at 3. Suppose that A starts "
        "after D, and is early. Why may the dynamic program ignore such schedules?",
        right="A and D can trade places: A is released by 5, and is due no later than D.",
        wrong={
            "They are never best: A is released first, and so it must run first.": (
                "An urgent job that is released later may have to overtake a patient one."
            ),
            "They are never best: D is due last, and so it must run later than A.": (
                "They may be best too. But another schedule is then just as good."
            ),
            "A and D can trade places: A is released by 5, so it weighs no less than D.": (
                "Release dates say nothing about weights."
            ),
        },
        hint="Could the same jobs be early in another order? Say what each of them would need.",
        reason="They take equally long, so nothing else moves. A only gets earlier. D ends when A "
        "did, which is by A's due date, and so by its own.",
    ),
    Why(
        prompt="Job $k$ starts at $x_1$. Why can the best weights of the left side and of the "
        "right side simply be added?",
        right="The release dates put each other job on exactly one side.",
        wrong={
            "The two sides are given different machines.": (
                "Both sides use all the machines, one before job $k$ and one after."
            ),
            "A job that both of the sides use is subtracted again afterwards.": (
                "A state is only a number, so we could not tell which jobs it has used."
            ),
            "The due dates put each other job on exactly one side.": (
                "A job that is due after $x_1$ may still run on the left."
            ),
        },
        hint="Adding would be wrong if some job could be counted on both sides. What prevents it?",
        reason="A job released before $x_1$ goes left, by the swap. One released at $x_1$ or later "
        "cannot start before job $k$, and goes right. So the sides share no job and no room.",
    ),
    Why(
        prompt="On one machine, the state $W(k,a,b)$ has the room from $a$ to $b$. Why does its "
        "release window open already at $a - p$?",
        right="A job that is released while the previous job is running belongs to this side.",
        wrong={
            "A job of the state may start up to $p$ before the room opens.": (
                "The machine is busy until $a$. The jobs of the state run between $a$ and $b$."
            ),
            "The release windows of the two sides must overlap by $p$, so that no job gets lost.": (
                "If they overlapped, a job could be counted on both sides."
            ),
            "A job needs time $p$ after its release before it is able to start.": (
                "A job can start at its release date."
            ),
        },
        hint="This state is the right side of some job. When did that job start?",
        reason="The job before the room started at $a - p$, and split the others by that time. All "
        "that are released from then on went right, though the machine is free only at $a$.",
    ),
    Why(
        prompt="Why does the dynamic program not simply go from left to right in time?",
        right="It would have to remember which of the jobs are still waiting.",
        wrong={
            "It would have to try infinitely many start times for the first job.": (
                "The few relevant start times in $\\mathcal{T}$ are enough, in any direction."
            ),
            "It could never leave a machine idle to wait for a heavier job.": (
                "Waiting could be one of its options."
            ),
            "It would have to know the optimum before it could place the first job.": (
                "It could try every first job, as any dynamic program tries its options."
            ),
        },
        hint="Two schedules leave the machine free at the same time. Must their futures be alike?",
        reason="There are up to $2^n$ sets of waiting jobs. Deciding on the job that is due last "
        "leaves sets that a number $k$ and a release window describe.",
    ),
    Why(
        prompt="There are $n$ jobs and $|\\mathcal{X}|$ profiles. About how many options does the "
        "dynamic program try in all, at worst?",
        right="$n \\cdot |\\mathcal{X}|^3$",
        wrong={
            "$n \\cdot |\\mathcal{X}|$": "A state has two profiles, and its candidates add more.",
            "$n \\cdot |\\mathcal{X}|^2$": "That counts the states, but not the work in each.",
            "$|\\mathcal{X}|^n$": "That would be so if a state were solved anew each time.",
        },
        hint="Multiply the number of states $W(k,a,b)$ by the number of candidates $x$ in each.",
        reason="There are $n \\cdot |\\mathcal{X}|^2$ states. Each is solved once, and tries up to "
        "$|\\mathcal{X}|$ candidates. So every bound on the profiles is a bound on the time.",
    ),
    Why(
        prompt="With $r_\\#$ different release dates, why has the dynamic program few profiles, "
        "even if $p$ is huge?",
        right="At most $r_\\# + 1$ start times lie from $x_1$ to $x_1 + p$.",
        wrong={
            "At most $r_\\# + 1$ machines are busy at the start times.": (
                "Many jobs with one release date can keep any number of machines busy."
            ),
            "There are only $r_\\#$ start times in all, one for each of the release dates.": (
                "A job may also start right behind another one."
            ),
            "There are only $r_\\#$ different windows, so most jobs are alike.": (
                "Jobs with one release date may differ in their due dates and weights."
            ),
        },
        hint="What remainder modulo $p$ can a release date plus a multiple of $p$ have?",
        reason="The start times have at most $r_\\#$ remainders modulo $p$. So $r_\\#$ can replace "
        "$p$ in the count of profiles: the dynamic program is XP in $r_\\#$, and FPT in "
        "$m + r_\\#$.",
    ),
    Why(
        prompt="K is due last, and A is released before K starts, but runs after it. If the two "
        "differ in length, why may they be unable to trade places?",
        right="The jobs between them may have to move, and miss their windows.",
        wrong={
            "A may then have to start before it has been released, which is not allowed.": (
                "A would start where K did, and it is released before that."
            ),
            "The longer of the two may then earn less than it did before.": (
                "An early job earns its weight, wherever it runs."
            ),
            "Jobs of different lengths may not run on the same machine.": (
                "Any job may run on any machine."
            ),
        },
        hint="Put a short job with a tight window between them. Now swap.",
        reason="With equal lengths, each fills the other's place exactly. A longer job does not "
        "fit into the place of a shorter one, so it pushes its neighbours aside.",
    ),
    Why(
        prompt="Jobs may now differ in length. All are released at 0, and have the same due date. "
        "How hard is it to tell whether two machines can finish them all early?",
        right="NP-hard, since it may take an exact split into equal halves.",
        wrong={
            "NP-hard, since the order on each machine decides which of the jobs are early.": (
                "With one release date and one due date, only a machine's total matters."
            ),
            "Polynomial, since it is enough that the lengths add up to two due dates.": (
                "Three jobs of length 2 that are due at 3 pass this test, and do not fit."
            ),
            "Polynomial, since the longest job can always go to the emptier machine.": (
                "That fails on the lengths 3, 3, 2, 2, 2 with the due date 6."
            ),
        },
        hint="Let the due date be half the sum of the lengths.",
        reason="Then neither machine may idle, and the question is Partition. With equal lengths, "
        "whether all jobs can be early is polynomial, even with release dates.",
    ),
)

KIND = Listed("Why the dynamic program works", _WHYS)
