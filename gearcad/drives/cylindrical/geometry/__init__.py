"""The numbers, curves and warnings of cylindrical gears. `drive` is the way in."""
