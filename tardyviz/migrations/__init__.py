"""What sets that earlier releases stored mean. Users have such files and links: change no meaning.

Nothing here imports today's readers, so that these are free to change.
"""
