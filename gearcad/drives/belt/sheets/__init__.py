"""The sheets of pulleys and belt drives."""
