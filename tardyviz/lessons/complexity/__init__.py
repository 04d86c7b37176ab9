"""The stages of the complexity map."""
