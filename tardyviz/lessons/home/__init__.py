"""The problem: a puzzle, its best schedule, and the words for it."""
