"""The numbers, curves and warnings of worm pairs. `drive` is the way in."""
