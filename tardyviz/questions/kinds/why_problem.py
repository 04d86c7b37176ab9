"""Why the obvious rules fail."""

from tardyviz.questions.kind import Listed, Why

_WHYS = (
    Why(
        prompt="The rule “heaviest first” keeps a job if all the kept ones can still be early. Why "
        "is it right for $p = 1$, and wrong for $p = 2$?",
        right="With $p = 1$ a kept job costs one other at most. With $p = 2$ it can cost two.",
        wrong={
            "With $p = 1$ a kept job can still be moved. With $p = 2$ it must stay where it is.": (
                "The rule may move the kept jobs, whatever their length."
            ),
            "With $p = 1$ every job can be early. With $p = 2$ some must be tardy.": (
                "Two jobs with the window from 0 to 1 cannot both be early on one machine."
            ),
            "With $p = 1$ it is polynomial. With $p = 2$ its test for a job is NP-hard.": (
                "Whether given jobs can all be early is polynomial for every $p$."
            ),
        },
        hint="Draw three tight windows that begin at 0, 1 and 2. Which of them overlap?",
        reason="With $p = 1$, jobs are matched to slots, and a heavier job can take the place of "
        "just one lighter job. With $p = 2$, a job can straddle two others, which together weigh "
        "more.",
    ),
    Why(
        prompt="All jobs weigh the same, and $p = 2$. Why can it be wrong to start the waiting job "
        "that is due first, whenever the machine is free?",
        right="It may block an urgent job that is released a moment later.",
        wrong={
            "The job that is due last is the better one to start, as it has more time.": (
                "Of two waiting jobs, the one that is due later can better afford to wait."
            ),
            "A job that has waited for longer earns less when it is done at last.": (
                "An early job earns its weight, however long it has waited."
            ),
            "The machine has to rest for a moment when it is done with a job.": (
                "Jobs may run back to back."
            ),
        },
        hint="Take the windows from 0 to 5 and from 1 to 3.",
        reason="With those windows, starting at 0 loses the second job. Waiting until 1 makes both "
        "early. So it can pay to leave a machine idle.",
    ),
    Why(
        prompt="There is one machine, and $p = 2$. A has the window from 0 to 2, B from 1 to 3, "
        "and C from 2 to 4. B is the heaviest. When does “heaviest first” miss the best schedule?",
        right="If A and C together weigh more than B.",
        wrong={
            "If A weighs more than C, as it is then tried before C.": (
                "The rule keeps B first, and then neither of them fits, in whichever order."
            ),
            "Always, as it then has one early job where two would fit.": (
                "We count weight, and B alone may outweigh them both."
            ),
            "Never, as it moves B out of the way when A is tried.": (
                "The window of B is as short as the job, so B cannot move."
            ),
        },
        hint="Which sets of these jobs can be early?",
        reason="B overlaps both of the others, and they do not overlap each other. So the choice "
        "is between B alone and A with C, and the rule always takes B.",
    ),
)

KIND = Listed("Why simple rules fail", _WHYS)
