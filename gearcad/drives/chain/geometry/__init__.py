"""The numbers, curves and warnings of sprockets and chain drives. `drive` is the way in."""
