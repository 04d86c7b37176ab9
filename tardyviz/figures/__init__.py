"""Data in, Plotly figure out. Nothing here solves anything."""
