"""The sheets of sprockets and chain drives."""
