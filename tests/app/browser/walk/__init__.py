"""A seeded random walk through the app, checked against a small model after every move."""
