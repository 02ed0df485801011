"""The assembly drawing and the kinematic diagram of a train."""
