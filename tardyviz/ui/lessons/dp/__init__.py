"""The parts of the lessons on resource profiles and the dynamic program."""
