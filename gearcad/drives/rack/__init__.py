"""Racks, alone and with a pinion."""
