"""The rims of a compound gear, and their common body."""
