"""The stages of the reduction lesson."""
