"""Computations in worker processes, so that one user cannot stall the others."""
