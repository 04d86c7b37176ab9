"""A file for each line of `registry.py`: a module with a `KIND`, or for `why-` kinds Markdown."""
