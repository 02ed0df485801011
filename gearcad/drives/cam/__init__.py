"""Cams: the envelope of a follower that keeps to a law of motion."""
