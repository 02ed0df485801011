"""The sheets of worm pairs."""
