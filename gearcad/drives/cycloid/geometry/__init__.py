"""Cycloidal, clock and pin teeth."""
