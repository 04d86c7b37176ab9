"""Each file has one `KIND`, and is named after its line in `registry.py`."""
