"""The sheets of bevel pairs."""
