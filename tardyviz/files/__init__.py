"""Reading and writing: job tables, JSON, Hitting Set files and share links."""

from tardyviz.files.reader import read_instance

__all__ = ["read_instance"]
