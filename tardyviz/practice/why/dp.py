"""Why the dynamic program is right, and what it costs."""

from tardyviz.practice.why import Why

QUESTIONS = (
    Why(
        prompt="What does the state $W(k,a,b)$ of the dynamic program stand for?",
        right="The best early weight between $a$ and $b$, of those among jobs 1 to $k$ that are "
        "released in $[a_m - p, b_1)$.",
        wrong={
            "The best early weight between $a$ and $b$, if exactly $k$ of the jobs are early.": (
                "Here $k$ is the number of a job, in the order of due dates. It is not a count."
            ),
            "The best early weight between $a$ and $b$, of all the jobs from 1 to $k$, whenever "
            "they are released.": (
                "Then the left and the right side could both use the same job, and count it twice."
            ),
            "The best early weight between $a$ and $b$, of the jobs that have been given to the "
            "first $k$ machines.": "A state always has all $m$ machines, and $k$ numbers a job.",
        },
        hint="A state must say where there is room, and also which jobs belong to it.",
        reason="The profiles $a$ and $b$ bound the room. The number $k$ and the release window "
        "pick out the jobs, so no list of jobs has to be remembered.",
    ),
    Why(
        prompt="D is due last, and starts at time 5. A is released at 3. Suppose that A starts "
        "after D, and is early. Why may the dynamic program ignore such schedules?",
        right="They can trade places: A is released by 5, and D is due no earlier than A.",
        wrong={
            "Jobs always run in the order of their release dates in a best schedule.": (
                "An urgent job that is released later may have to overtake a patient one."
            ),
            "The job that is due last always runs last in a best schedule.": (
                "It may have to run before a job that is released only later."
            ),
            "They can trade places: A is released first, so it weighs at least as much.": (
                "Release dates say nothing about weights."
            ),
        },
        hint="Put each job in the other's place. Is A released by then? Is D still early?",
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
            "A job that both sides use is subtracted again afterwards.": (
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
        right="A job released while the job before the room runs has to wait for this room.",
        wrong={
            "A job of the state may start up to $p$ before the room opens.": (
                "The machine is busy until $a$. The jobs of the state run between $a$ and $b$."
            ),
            "The windows of the two sides must overlap, so that no job is lost.": (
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
        right="It would have to remember which jobs are still waiting, which can be any subset.",
        wrong={
            "It would have to try infinitely many start times for the first job.": (
                "The few start times in $\\mathcal{T}$ are enough, in any direction."
            ),
            "It could never leave a machine idle to wait for a heavier job.": (
                "Waiting could be one of its options."
            ),
            "It would have to know the optimum before it could place the first job.": (
                "It could try every first job, as any dynamic program tries its options."
            ),
        },
        hint="Stop halfway. What must you know about the past, to go on without using a job twice?",
        reason="There are up to $2^n$ sets of waiting jobs. Deciding on the job that is due last "
        "leaves sets that a number $k$ and a window of release dates describe.",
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
)
