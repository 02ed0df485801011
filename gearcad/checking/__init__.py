"""`gearcad check`: meshes turned against each other."""
