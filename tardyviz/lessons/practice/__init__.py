"""The practice page: one question at a time, with a hint before the answer."""
