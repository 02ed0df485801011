"""The sheets of planetary sets."""
