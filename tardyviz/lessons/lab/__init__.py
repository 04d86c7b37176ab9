"""The gadget lab: the reader changes the reduction, and a search tries to break it."""
