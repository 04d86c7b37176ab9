"""Reading and writing: job tables, JSON, Hitting Set files and share links.

A job table is read in three steps, which the app shows one by one:

    bytes ─ reader.read_table → Table ─ columns.choose_columns → roles ─ instances.build_instance
"""

from tardyviz.files.reader import read_instance
from tardyviz.files.schedules import read_schedule
from tardyviz.files.writing import write_instance

__all__ = ["read_instance", "read_schedule", "write_instance"]
