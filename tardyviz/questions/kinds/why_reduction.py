"""Why the reduction from Hitting Set works."""

from tardyviz.questions.kind import Listed, Why

_WHYS = (
    Why(
        prompt="The reduction has $k$ machines. Why does each set get exactly $k - 1$ dummies?",
        right="One machine is then left over, and must run an element job of the set.",
        wrong={
            "A $k$th dummy would not fit into the slot, because it would overlap the others.": (
                "There are $k$ machines, so $k$ dummies would fit side by side."
            ),
            "One machine must stay idle in each slot, so that it can drift.": (
                "The target asks for a job on every machine in every slot, so none stays idle."
            ),
            "A set can hold at most $k - 1$ of the chosen elements.": (
                "A set may well hold all the chosen elements. Then no dummy is needed there."
            ),
        },
        hint="The target asks for $k$ early jobs in each slot. Where can they come from?",
        reason="The target needs $k$ jobs in the slot, and dummies supply only $k - 1$. So some "
        "machine runs an element job, which means that its element hits the set.",
    ),
    Why(
        prompt="In the reduction, an element job's window is exactly as long as the job. Why?",
        right="It then has only one start, and that names its element.",
        wrong={
            "It then overlaps the other element jobs of its set, so only one can be early.": (
                "Two can, on two machines: two chosen elements may lie in the same set."
            ),
            "The instance would otherwise have exponentially many jobs.": (
                "A longer window changes a due date, and adds no job."
            ),
            "It then weighs more than a dummy, and so is preferred.": (
                "All the jobs weigh the same. The target just counts them."
            ),
        },
        hint="What does it tell you about a machine, if you see it run this job?",
        reason="The job of element $i$ can start only at offset $i$. So a machine that runs it is "
        "at that offset, and the offset is how a machine remembers its element from set to set.",
    ),
    Why(
        prompt="In the reduction, why may a dummy start at any offset from 0 to $|U|$, the number "
        "of elements?",
        right="It must fit a machine whichever element that machine stands for.",
        wrong={
            "It can then stand in for the element job of any set that is missed.": (
                "Then every question would get a yes. A missed set must leave a place empty."
            ),
            "It can then take a machine back down to a lower offset.": (
                "No job can: the machine is busy until its old offset in the next slot."
            ),
            "Two dummies of one slot can then share a single machine.": (
                "They start at most $|U|$ apart, and each takes $2|U|$, so they would overlap."
            ),
        },
        hint="A machine stands for an element that is not in this set. What does it run here, and "
        "when?",
        reason="A machine whose element is not in the set still needs a job in that slot. The "
        "dummy's slack lets it run one without changing its offset.",
    ),
    Why(
        prompt="The reduction's jobs take $p = 2|U|$, twice the number of elements. What does the "
        "proof need from this length?",
        right="That $p > |U|$, so that no machine runs two jobs of one slot.",
        wrong={
            "That $p$ is even, so that a dummy can start in the middle of a slot.": (
                "The proof works for odd lengths too, if they are long enough."
            ),
            "That a slot has time for an element job and then a dummy.": (
                "A slot lasts $p$, and so does every single job."
            ),
            "That $p$ depends on $k$ alone, so that the parameter stays small.": (
                "It depends on the number of elements, and not on $k$."
            ),
        },
        hint="The target only counts early jobs. How might a schedule make up for an empty place?",
        reason="Any two jobs of a slot then overlap. So the target can be met only with one job on "
        "every machine in every slot, and no slot can make up for another.",
    ),
    Why(
        prompt="Why is a single round of the reduction not enough?",
        right="A machine can wait, and so use several elements in the one round.",
        wrong={
            "A hitting set may need several rounds to meet the target.": (
                "A hitting set always gives such a schedule, with any number of rounds."
            ),
            "A round has time for only one set, and so the target is missed.": (
                "A round has a slot for every set."
            ),
            "A machine can start early, and so go back to a set that it has missed.": (
                "It cannot start a job before the last one has ended, so it never goes back."
            ),
        },
        hint="Which goes wrong with one round: a false yes, or a false no?",
        reason="By waiting, a machine drifts to a higher offset. Then $k$ machines get the use of "
        "more than $k$ elements, and can meet the target although no hitting set exists.",
    ),
    Why(
        prompt="Why do $k(|U| - 1) + 1$ rounds rule out every cheat?",
        right="Up to offset $|U| - 1$, there are fewer drifts than rounds.",
        wrong={
            "With that many rounds, no machine is able to drift at all.": (
                "A machine can still wait, and drift, in a schedule that meets the target."
            ),
            "There is a round for each way of choosing $k$ elements.": (
                "There can be far more ways: 45 for two of ten elements, against 19 rounds."
            ),
            "The last round is always steady, as the machines have reached the top.": (
                "The machines may save a drift for the last round."
            ),
        },
        hint="An offset never falls. How often can one machine move on to a later element?",
        reason="Only a dummy can start at offset $|U|$, which names no element, so count that "
        "offset as $|U| - 1$. Then each of the $k$ machines can rise at most $|U| - 1$ times, "
        "which spoils at most $k(|U| - 1)$ rounds. In a round that is left, the offsets name a "
        "hitting set. This many rounds are enough, but only $k(|U| - k) + 1$ are needed.",
    ),
    Why(
        prompt="The paper builds $k(|U| - 1) + 1$ rounds, for $|U|$ elements and a budget "
        "$k \\le |U|$. When does it need its last round?",
        right="Only for $k = 1$.",
        wrong={
            "Only for $k = |U|$.": "Then all the elements can be chosen, so no cheat is needed.",
            "Always, or each round could have a drift of its own.": (
                "Each round could have a drift. But can each of those drifts help to cheat?"
            ),
            "Never: one round for each drift is enough.": (
                "Try the sets {a} and {b} with one machine, and one round."
            ),
        },
        hint="A round that cheats uses more than $k$ different elements. How often can that be?",
        reason="Exactly $k(|U| - k) + 1$ rounds are needed. That is the paper's number for "
        "$k = 1$, and less for every larger $k$.",
    ),
    Why(
        prompt="Someone builds only $|U|$ rounds, one for each element. A search through all "
        "questions with four elements and three sets finds no error. What is true of this design?",
        right="It is wrong: six sets can lead to a false yes.",
        wrong={
            "It is wrong: a larger question has no schedule, which is a false no.": (
                "A hitting set gives a schedule with any number of rounds."
            ),
            "It is right: no offset has room for $|U|$ rises.": (
                "That holds for one machine. Several can take turns to rise."
            ),
            "It is right: a larger question which fails has a small part that fails.": (
                "A cheat may need many sets, and a search that finds nothing is no proof."
            ),
        },
        hint="Let two machines take turns to drift. How many rounds can they spoil?",
        reason="The sets ab, ac, bc, bd, cd, ad have no hitting set of two elements. Yet two "
        "machines meet the target in four rounds. It takes $k(|U| - k) + 1 = 5$ to stop them.",
    ),
)

KIND = Listed("Why the reduction works", _WHYS)
