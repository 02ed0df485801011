"""The `gearcad` command."""
