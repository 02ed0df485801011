"""The type of a design's `drive`, for type checkers alone. It is a plain dictionary."""

from typing import Any, Literal, overload

_Number = Literal[
    "ratio",
    "center_distance",
    "cone_distance",
    "contact_ratio",
    "working_pressure_angle",
    "min_backlash",
    "max_backlash",
    "efficiency",
    "belt_length",
    "travel_per_turn",
    "torque",
    "power",
    "rpm",
    "output_torque",
    "output_rpm",
    "tangential_force",
    "radial_force",
    "axial_force",
    "safety",
    "max_torque",
]


class DriveValues(dict[str, Any]):
    @overload
    def __getitem__(self, key: _Number) -> float: ...
    @overload
    def __getitem__(self, key: Literal["links", "planets"]) -> int: ...
    @overload
    def __getitem__(self, key: Literal["stages", "shafts"]) -> list[dict[str, Any]]: ...
    @overload
    def __getitem__(self, key: str) -> Any: ...
    def __getitem__(self, key: str) -> Any:
        return super().__getitem__(key)
