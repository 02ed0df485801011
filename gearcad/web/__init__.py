"""The local web page. It holds no geometry: every number and picture comes from a design."""
