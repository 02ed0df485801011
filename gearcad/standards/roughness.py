"""The handbooks' roughness of each kind of surface, as Ra in µm."""

JOURNAL_RA = 0.8
"""A step of a shaft that takes a bearing or a hub."""
SEAT_RA = 1.6
"""A bore, a fitted outside, or the back of a rack."""
FLANK_RA = 1.6
"""A working surface, unless the design gives another value."""
FACE_RA = 3.2
"""Tips, end faces and the walls of keyways."""
GENERAL_RA = 6.3
"""Every surface that has no mark of its own."""
