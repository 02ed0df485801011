"""The numbers, curves and warnings of racks. `drive` is the way in."""
