"""The lessons: a folder a route, a file a stage. The scripts in `pages/` put them in order."""
