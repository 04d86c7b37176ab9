"""A stage as a deck gets it, and as the phones of a room do."""
