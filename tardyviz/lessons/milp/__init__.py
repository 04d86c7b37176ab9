"""The stages of the MILP lesson."""
