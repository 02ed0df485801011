"""The numbers, curves and warnings of bevel pairs. `drive` is the way in."""
