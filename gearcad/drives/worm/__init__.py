"""Cylindrical worms, and the wheels that their hobs cut."""
