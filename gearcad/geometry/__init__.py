"""Curves, envelopes and the kernel-free description of a solid. NumPy only."""
