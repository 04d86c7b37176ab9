"""The blocks with which a reader replaces a stage's jobs or sets by their own."""
