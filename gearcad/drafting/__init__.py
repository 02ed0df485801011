"""Sheets to the rules of ESKD, and their DXF, PDF and SVG. Nothing here knows a family."""
