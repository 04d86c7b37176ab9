"""Finds a block of the course, or a note. The server makes the index, and the browser ranks."""
