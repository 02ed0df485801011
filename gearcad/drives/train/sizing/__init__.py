"""From a train's keys and its load to the keys of each stage."""
