"""The sheets of cams."""
