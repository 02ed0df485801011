"""Compound gears: several rims in one piece."""
