"""The sheets of parts with any plane outline."""
