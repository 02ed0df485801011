"""Spur, helical and herringbone gears, racks, and their pairs."""
