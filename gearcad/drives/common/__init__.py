"""What every family shares: keys, bodies, parts and the result folder."""
