"""Spur, helical and herringbone gears, and their pairs."""
