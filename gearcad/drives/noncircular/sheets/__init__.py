"""The sheets of non-circular gears."""
