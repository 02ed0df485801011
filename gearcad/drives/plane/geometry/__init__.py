"""The records of plane gearing, and the mate of a given outline."""
