"""Standard sizes and their look-ups."""
