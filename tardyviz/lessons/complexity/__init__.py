"""The parts of the complexity map."""
