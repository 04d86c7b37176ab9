"""Why the MILP is exact, and why few of its variables need be whole."""

from tardyviz.questions.kind import Listed, Why

_WHYS = (
    Why(
        prompt="In the MILP, what is the type of a machine?",
        right="The set of release dates at which its blocks of jobs begin.",
        wrong={
            "The set of jobs that it runs, in whichever order.": (
                "Then there would be $2^n$ types, however few the release dates are."
            ),
            "The set of the release dates of all the jobs that run on that machine.": (
                "A job in the middle of a block may have any earlier release date."
            ),
            "The number of jobs that it finishes by their due dates.": (
                "A number would not tell us when the machine has room."
            ),
        },
        hint="Slide the machine's jobs left. What must you know to draw its bars, without names?",
        reason="A block runs back to back from a release date, and every job takes $p$. So these "
        "dates fix all the slots of the machine, whichever jobs fill them.",
    ),
    Why(
        prompt="In the MILP, share(*j*, *t*) is how much of job $j$ starts at the time $t$. Why "
        "need the shares not be declared whole?",
        right="With whole numbers of slots, they can be made whole at no loss.",
        wrong={
            "Rounding each of them to the nearest whole number does no harm.": (
                "Two halves in one slot could both be rounded up, and overfill it."
            ),
            "A job may really be split, and run in parts on several machines.": (
                "A job runs in one piece, on one machine."
            ),
            "Every best solution of the model has whole values there anyway.": (
                "Two equal jobs can share two slots half and half, and that is as good."
            ),
        },
        hint="Fix the types. What kind of problem is left?",
        reason="What is left matches jobs to slots. Push ε round a cycle or along a path of split "
        "shares, in the direction that does not lose, until every share is 0 or 1.",
    ),
    Why(
        prompt="Why must the number of machines of each type be whole?",
        right="With fractions, the model could promise more than any schedule earns.",
        wrong={
            "With fractions, the best solution could use over $m$ machines.": (
                "The counts still add up to at most $m$."
            ),
            "With fractions, the model could promise less than the best schedule earns.": (
                "Every whole solution is still allowed, so the value cannot fall."
            ),
            "With fractions, the best slot of a job could lie outside its window.": (
                "There is no variable for a job and a slot outside its window."
            ),
        },
        hint="Which rows of the model still hold with fractions? Does pushing ε still work?",
        reason="Half a machine offers half slots. A job can collect two of them on the same half "
        "machine, which is no average of real schedules. Pushing ε cannot repair that, since it "
        "needs whole numbers of slots.",
    ),
    Why(
        prompt="Why does the MILP show that the problem is FPT in the number $r_\\#$ of different "
        "release dates?",
        right="It has only $2^{r_\\#}$ whole variables, however many jobs there are.",
        wrong={
            "It has only $2^{r_\\#}$ variables in all, however many jobs there are.": (
                "It also has a share for each job and each start in its window."
            ),
            "A model of polynomial size can always be solved in polynomial time.": (
                "That holds for linear programs. With whole variables it is NP-hard."
            ),
            "With $r_\\#$ release dates, at most $2^{r_\\#}$ machines are of any use.": (
                "Many jobs with one release date can keep any number of machines busy."
            ),
        },
        hint="Which part of a mixed integer program makes it slow to solve?",
        reason="A mixed integer program is FPT in its number of whole variables. Here there is one "
        "for each type, and a type is a subset of the release dates.",
    ),
    Why(
        prompt="The MILP needs few release dates. Why is the problem also FPT with few due dates?",
        right="Reversing time turns the due dates into release dates.",
        wrong={
            "With few due dates, there can be only few release dates.": (
                "All jobs may share one due date, and each have its own release date."
            ),
            "Each release date can be moved up to the due date before it.": (
                "That changes the windows, and with them the optimum."
            ),
            "With few due dates, the rule “earliest due date first” is optimal.": (
                "That rule can spend a machine on a light job, and lose a heavy one."
            ),
        },
        hint="Try each claim on two or three jobs. Which one never changes the optimum?",
        reason="A mirrored schedule has the same early jobs. So solve the mirrored instance, which "
        "has few release dates, and mirror its schedule back.",
    ),
)

KIND = Listed("Why the MILP works", _WHYS)
