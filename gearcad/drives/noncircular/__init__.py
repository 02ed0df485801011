"""Pairs whose ratio varies as they turn."""
