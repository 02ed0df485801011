"""V-belt and timing pulleys, and belt drives."""
