"""A gear's turn and its centrode at each degree of the driver, as a CSV file."""

from __future__ import annotations

import numpy as np

from gearcad.drives.noncircular.geometry.parts import LobedGear


def motion_table(part: LobedGear) -> str:
    degrees = np.arange(361)
    angles, radii = part.lobe.at(np.radians(degrees))
    rows = zip(degrees, np.degrees(angles), radii, strict=True)
    lines = (f"{driver},{angle:.5f},{radius:.5f}\n" for driver, angle, radius in rows)
    return "driver_angle,angle,pitch_radius\n" + "".join(lines)
