"""The sheets of a cycloidal drive."""
