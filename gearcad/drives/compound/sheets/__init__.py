"""The drawing of a compound gear."""
