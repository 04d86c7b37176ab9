"""Figures that only this lesson uses."""
