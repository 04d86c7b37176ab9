"""The reader's notebooks: their page, the figures of their views, and their exports."""
