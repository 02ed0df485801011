"""Sprockets for roller chains, and chain drives."""
