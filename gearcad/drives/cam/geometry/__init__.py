"""The numbers, curves and warnings of cams. `drive` is the way in."""
