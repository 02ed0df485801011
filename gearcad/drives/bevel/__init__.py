"""Straight, spiral and zerol bevel pairs."""
