"""The sheets of cylindrical gears."""
