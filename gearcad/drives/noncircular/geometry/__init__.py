"""Centrodes, and the teeth that a cutter leaves on them."""
