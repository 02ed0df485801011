"""Planetary sets: simple, stepped-planet and differential."""
