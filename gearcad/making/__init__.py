"""From a drive's numbers to its parts as they are made: shapes, masses, meshes and solids."""
