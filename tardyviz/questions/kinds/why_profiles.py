"""Why profiles say enough, and why they are few."""

from tardyviz.questions.kind import Listed, Why

_WHYS = (
    Why(
        prompt="Why is it enough to consider starts of the form “a release date plus a multiple of "
        "$p$”?",
        right="Slid left, a job stops at its release date or right behind another job.",
        wrong={
            "A job that starts at any time but its release date or a multiple of $p$ is tardy.": (
                "A job with a wide window is early at many other starts."
            ),
            "In a best schedule, no machine is ever idle between two of its jobs.": (
                "It can pay to keep a machine idle for a heavy job that is about to be released."
            ),
            "All the release dates are themselves multiples of $p$.": "They can be any numbers.",
        },
        hint="Take a best schedule with some other start. Can you change it without a loss?",
        reason="Sliding left makes no job tardy. Afterwards, each job is in a block of jobs that "
        "run back to back from some release date, and each of them takes $p$.",
    ),
    Why(
        prompt="A profile says when each machine is free. Why are its entries at most $p$ apart?",
        right="At the time of the first entry, any running job has at most $p$ to go.",
        wrong={
            "No machine may stay idle for longer than $p$.": (
                "A machine may stay idle for as long as it likes."
            ),
            "No job's window is longer than $2p$.": "A window can have any length.",
            "No machine may get more than one job ahead of another, so they all keep in step.": (
                "One machine may run all the jobs, while the others run none."
            ),
        },
        hint="Cut a schedule at the moment when a job starts. What are the other machines doing?",
        reason="Each other machine is either idle, and counts as free from that moment, or runs a "
        "job that has already begun, and so ends within $p$.",
    ),
    Why(
        prompt="Why may a profile list its times in ascending order, and forget which machine has "
        "which?",
        right="The machines are identical, so their names change nothing.",
        wrong={
            "Machine 1 is always the first to be free.": (
                "Once it has started a job, it is usually the last."
            ),
            "The jobs are numbered by due date, so the machines are in order too.": (
                "The jobs' numbers say nothing about which machine is free first."
            ),
            "The order can be looked up later, in the table of values.": (
                "It is never needed, so it is not stored anywhere."
            ),
        },
        hint="Machine 1 is free at 3 and machine 2 at 5, or the reverse. Does any job care?",
        reason="Whatever can still be scheduled in one case can be scheduled in the other, by "
        "swapping the machines' names.",
    ),
    Why(
        prompt="Let $\\mathcal{T}$ be the relevant start times. Why are there at most "
        "$|\\mathcal{T}| \\cdot (p + 1)^{m - 1}$ profiles for $m$ machines?",
        right="Each entry after the first lies at one of $p + 1$ distances from it.",
        wrong={
            "Each machine after the first has the time to run at most $p + 1$ jobs.": (
                "A machine may run any number of jobs, and a profile does not count them."
            ),
            "There are only $p + 1$ different release dates.": "There can be one for every job.",
            "Each of $p + 1$ times is shared by at most $m - 1$ machines.": (
                "All $m$ machines can be free at once. And counting machines by time would "
                "put $p$ in the exponent."
            ),
        },
        hint="Choose the first entry. How much choice is left for the second?",
        reason="There are $|\\mathcal{T}|$ choices for $x_1$, and each of the other $m - 1$ "
        "entries is a whole number from $x_1$ to $x_1 + p$. The power involves only $m$ and $p$, "
        "which is what makes the problem FPT in $m + p$.",
    ),
    Why(
        prompt="Let $\\mathcal{T}$ be the relevant start times. Why are there at most "
        "$|\\mathcal{T}| \\cdot (m + 1)^{p + 1}$ profiles for $m$ machines?",
        right="It is enough to count the entries at each of $p + 1$ distances.",
        wrong={
            "A profile has $p + 1$ entries, and each names one of the machines.": (
                "A profile has $m$ entries, and each of them is a time."
            ),
            "At most $p + 1$ jobs are waiting, and each picks a machine or none.": (
                "Any number of jobs may be waiting, and a profile says nothing about them."
            ),
            "With more than $p + 1$ machines, every job can be early.": (
                "Many jobs may share one tight window, and each of them needs its own machine."
            ),
        },
        hint="The entries are sorted, and many are equal if $m$ is large. How else could "
        "you write such a list down?",
        reason="After $x_1$ is chosen, all entries lie among $x_1, \\dots, x_1 + p$. Each of these "
        "times occurs between 0 and $m$ times, and those counts fix the sorted list. For a fixed "
        "$p$ that is polynomial: XP in $p$.",
    ),
)

KIND = Listed("Why profiles are few", _WHYS)
