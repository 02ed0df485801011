"""The discs, the ring, the eccentric and the carrier of a cycloidal drive."""
