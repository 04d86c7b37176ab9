"""The room's routes: the page `/join`, and a WebSocket for each phone and for the lecturer."""
