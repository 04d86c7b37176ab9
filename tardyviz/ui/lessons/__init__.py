"""The stages of the longer lessons. The scripts in `pages/` put them in order."""
