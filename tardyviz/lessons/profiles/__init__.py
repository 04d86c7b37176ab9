"""The stages of the lesson on resource profiles."""
