"""The stages of the lesson on the dynamic program."""
