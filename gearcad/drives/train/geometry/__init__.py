"""The ratios of a train, its shafts, and where each stage stands."""
