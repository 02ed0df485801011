"""The numbers, curves and warnings of planetary sets. `drive` is the way in."""
