"""A random walk over a lecturer and phones."""
