"""How the relaxation joins the jobs' windows to the start times in them.

A link for every pair of a window and a time would be millions where windows are long. So the
times are cut into blocks. A window links to the blocks that it covers, and only at its two ends to
single times. Windows and blocks are both *spans*, numbered in that order.
"""

import math
from dataclasses import dataclass

import numpy as np

from tardyviz.solvers.arrays import Integers, expand_ranges

_SHORTEST_BLOCK = 4


@dataclass(frozen=True)
class Spans:
    """Span s holds the times `first[s]` to `last[s]`.

    Span `server[i]` links to the time `time[i]`, and window `sender[i]` to the block `block[i]`.
    """

    first: Integers
    last: Integers
    server: Integers
    time: Integers
    sender: Integers
    block: Integers

    @classmethod
    def of_windows(cls, first: Integers, last: Integers) -> "Spans":
        size = _block_size(first, last)
        opening, closing = -(-first // size), (last + 1) // size
        sender, covered = expand_ranges(opening, closing - 1)
        blocks, block = np.unique(covered, return_inverse=True)
        head_end = np.minimum(opening * size, last + 1)
        tail = np.maximum(closing * size, head_end)
        windows = np.arange(len(first))
        owner = np.concatenate((windows, windows, len(first) + np.arange(len(blocks))))
        piece, time = expand_ranges(
            np.concatenate((first, tail, blocks * size)),
            np.concatenate((head_end, last + 1, (blocks + 1) * size)) - 1,
        )
        return cls(
            np.concatenate((first, blocks * size)),
            np.concatenate((last, (blocks + 1) * size - 1)),
            owner[piece],
            time,
            sender,
            len(first) + block,
        )

    def __len__(self) -> int:
        return len(self.first)


def links_needed(first: Integers, last: Integers) -> int:
    """About how many links these windows would have, without making them."""
    size, lengths = _block_size(first, last), last - first + 1
    return int(np.minimum(lengths, size + lengths // size).sum())


def _block_size(first: Integers, last: Integers) -> int:
    """The one that needs the fewest links, or one that no window covers if that saves little."""
    size = math.isqrt(int((last - first + 1).mean()))
    return size if size >= _SHORTEST_BLOCK else int(last.max()) + 2
