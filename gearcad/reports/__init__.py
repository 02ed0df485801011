"""The calculation report, pictures of parts, and plots. Nothing here knows a family."""
