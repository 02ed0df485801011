"""B-reps, meshes and volumes of shapes. Nothing here knows a family of parts."""
