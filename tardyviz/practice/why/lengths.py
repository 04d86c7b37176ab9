"""Why the lengths are equal."""

from tardyviz.practice.why import Why

QUESTIONS = (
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
