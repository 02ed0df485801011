"""The sheets of cycloidal, clock and pin gears."""
