"""The families of drives, one folder each. A family's `steps` is the way in."""
