"""Turns what earlier releases saved into today's data. Users have such data: change no meaning.

`doors` has what a tab is handed, `saved_files` the door for files of sets, and
browser/storage.js that for the browser's records. `first_sets` and the `guessed_*` modules are
those releases' own readers. They import none of today's, so that these are free to change.
"""
