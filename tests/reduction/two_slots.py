"""A weighted gadget with two slots for each set.

In the first, the most that k machines can earn is k − 1 dummies and a hit. In the second they
earn k. So the target leaves no machine a free place, and the paper's count of drifts applies.
"""

from tardyviz import Gadget

FAMILIES = {
    "Hit": ("rounds, sets, elements in the set", "1", "2s+i", "r+p", "2"),
    "Dummy": ("rounds, sets", "k-1", "2s", "r+p+U", "3"),
    "Miss": ("rounds, sets, elements outside the set", "1", "2s+i", "r+p", "1"),
    "Rest": ("rounds, sets", "k", "2s+p", "r+p+U", "1"),
}
KEYS = ("name", "over", "copies", "release", "due", "weight")
ROWS = [dict(zip(KEYS, (name, *row), strict=True)) for name, row in FAMILIES.items()]
RIGHT = Gadget(families=ROWS, target="R*S*(4k-1)")

LIGHT_DUMMIES = Gadget(families=[ROWS[0], ROWS[1] | {"weight": 1}, *ROWS[2:]], target="R*S*(2k+1)")
"""A set that is hit twice now pays for one that is missed."""
