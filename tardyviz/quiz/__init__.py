"""Homework that a machine can mark, for Moodle and for paper. `export.export` is the way in.

The questions are those of `practice`, in sizes that its sets never have, and asked so that each
has one right answer. A teacher must be able to make a file again from its edition and secret. So
within an edition, the order in which a question draws its random numbers must stay as it is.
"""
