"""Curves, envelopes and the kernel-free description of a solid. No CAD kernel."""
