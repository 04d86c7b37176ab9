"""The summary, which takes all that it says from the other lessons."""
