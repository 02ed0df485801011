"""What each public class takes, for type checkers alone. `python tools/arguments.py` writes it.

A design takes more than it holds: a list for a tuple, a dictionary for a table, text for a number.
Keys that several kinds have alike stand once, in a class of their own.
"""

# ruff: noqa: E501
# fmt: off
from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Required, TypeAlias, TypedDict, TypeVar

from gearcad.model.keys import Keys

T = TypeVar("T")
Each: TypeAlias = T | Sequence[T]
Table: TypeAlias = Mapping[str, Any] | Keys
File: TypeAlias = str | PathLike[str] | Sequence[Sequence[float]]


class _Shared1(TypedDict, total=False):
    module: float | str | None
    diametral_pitch: float | None
    circular_pitch: float | str | None


class _Shared2(TypedDict, total=False):
    teeth: Each[int | None]


class _Shared3(TypedDict, total=False):
    shift: Each[float | Literal["auto"] | None]
    crowning: Each[float | str | None]


class _Shared4(TypedDict, total=False):
    width: Each[float | str | None]


class _Shared5(TypedDict, total=False):
    helix_angle: Each[float | str | None]
    groove_width: Each[float | str | None]
    tip_rounding: Each[float | str | None]
    addendum: Each[float | None]
    dedendum: Each[float | None]
    root_radius: Each[float | None]


class _Shared6(TypedDict, total=False):
    backlash: float | str | None


class _Shared7(TypedDict, total=False):
    style: Each[Literal["plain", "hub", "web", "spoked"] | None]
    bore: Each[float | str | None]
    bore_shape: Each[Literal["round", "d-flat", "double-d", "hexagon", "splined"] | None]
    keyway: Each[bool | None]
    key_standard: Each[Literal["gost", "ansi"] | None]
    keyway_width: Each[float | str | None]
    keyway_depth: Each[float | str | None]
    flat: Each[float | str | None]
    spline: Each[str | None]
    set_screw: Each[float | str | None]
    hub_diameter: Each[float | str | None]
    hub_length: Each[float | str | None]
    hub_sides: Each[int | None]
    chamfer: Each[float | str | None]
    edge_chamfer: Each[float | str | None]
    rim_thickness: Each[float | str | None]
    web_thickness: Each[float | str | None]
    holes: Each[int | None]
    hole_diameter: Each[float | str | None]
    hole_circle: Each[float | str | None]
    spokes: Each[int | None]
    spoke_width: Each[float | str | None]


class _Shared8(TypedDict, total=False):
    tip_diameter: float | str | None


class _Shared9(TypedDict, total=False):
    internal: bool | None


class _Shared10(TypedDict, total=False):
    shaft_diameter: Each[float | str | None]
    shaft_length: Each[float | str | None]


class _Shared11(TypedDict, total=False):
    outer_diameter: float | str | None


class _Shared12(TypedDict, total=False):
    cutter_teeth: int | None


class _Shared13(TypedDict, total=False):
    tip_chamfer: Each[float | str | None]
    tip_relief: Each[float | str | None]
    tip_relief_length: Each[float | str | None]
    span_teeth: Each[int | None]
    pin_diameter: Each[float | str | None]


class _Shared14(TypedDict, total=False):
    transverse_module: float | str | None
    herringbone: bool | None


class _Shared15(TypedDict, total=False):
    hand: Literal["right", "left"] | None


class _Shared16(TypedDict, total=False):
    pressure_angle: float | str | None


class _Shared17(TypedDict, total=False):
    center_distance_error: float | str | None


class _Shared18(TypedDict, total=False):
    tolerance: float | str | None
    density: Each[float | str | None]
    preferred_sizes: bool | None
    formats: Each[str | None]
    process: Literal["fdm", "resin", "machined"] | None
    bore_allowance: float | str | None
    edge_relief: float | str | None
    nozzle: float | str | None
    kerf: float | str | None
    tool_diameter: float | str | None
    drawing: Table | None
    load: Table | None


class _Shared19(TypedDict, total=False):
    center_distance: float | str | None


class _Shared20(TypedDict, total=False):
    ratio: float | None


class _Shared21(TypedDict, total=False):
    shaft_angle: float | str | None


class _Shared22(TypedDict, total=False):
    teeth: Required[Each[int]]


class _Shared23(TypedDict, total=False):
    tip_diameter: Each[float | str | None]


class _Shared24(TypedDict, total=False):
    height: float | str | None


class _Shared25(TypedDict, total=False):
    holes: int | None
    hole_diameter: float | str | None


class _Shared26(TypedDict, total=False):
    length: float | str | None


class _Shared27(TypedDict, total=False):
    carrier_bore: float | str | None


class _Shared28(TypedDict, total=False):
    width: float | str | None


class _Shared29(TypedDict, total=False):
    cutter_diameter: float | str | None


class _Shared30(TypedDict, total=False):
    addendum: float | None
    dedendum: float | None


class _Shared31(TypedDict, total=False):
    rpm: float | str | None


class _Shared32(TypedDict, total=False):
    pin_diameter: float | str | None


class _Shared33(TypedDict, total=False):
    outline: File | None
    smoothing: float | str | None
    outline_x: Each[float | str | None]
    outline_y: Each[float | str | None]
    outline_bulges: Each[float | None]


class _Shared34(TypedDict, total=False):
    chain: str | None
    rows: int | None
    profile: Each[Literal["gost", "gost-offset", "iso"] | None]
    pitch: float | str | None
    roller_diameter: float | str | None
    inner_width: float | str | None
    plate_height: float | str | None
    row_spacing: float | str | None
    tooth_width: Each[float | str | None]
    side_depth: Each[float | str | None]


class _Shared35(TypedDict, total=False):
    play: Each[float | str | None]


class _Shared36(TypedDict, total=False):
    belt: Required[str]
    belt_width: float | str | None
    diameter: Each[float | str | None]
    grooves: int | None
    flanges: Each[bool | int | None]
    flange_diameter: Each[float | str | None]
    flange_thickness: Each[float | str | None]
    profile: Literal["iso", "gost"] | None
    groove_angle: Each[float | str | None]


class GearArguments(_Shared1, _Shared2, _Shared3, _Shared4, _Shared5, _Shared6, _Shared7, _Shared8, _Shared9, _Shared10, _Shared11, _Shared12, _Shared13, _Shared14, _Shared15, _Shared16, _Shared17, _Shared18, total=False):
    sector_teeth: int | None
    sector_angle: float | str | None


class GearPairArguments(_Shared1, _Shared2, _Shared3, _Shared4, _Shared5, _Shared6, _Shared7, _Shared9, _Shared10, _Shared11, _Shared12, _Shared13, _Shared14, _Shared15, _Shared16, _Shared17, _Shared18, _Shared19, _Shared20, _Shared21, total=False):
    aim: Literal["least-shift", "equal-sliding", "least-sliding", "contact-strength", "bending-strength"] | None


class CompoundGearArguments(_Shared3, _Shared4, _Shared5, _Shared6, _Shared7, _Shared13, _Shared17, _Shared18, _Shared22, _Shared23, total=False):
    module: Each[float | str | None]
    gap: Each[float | str | None]
    transverse_module: Each[float | str | None]
    herringbone: Each[bool | None]
    diametral_pitch: Each[float | None]
    circular_pitch: Each[float | str | None]
    hand: Each[Literal["right", "left"] | None]
    pressure_angle: Each[float | str | None]


class RackArguments(_Shared1, _Shared2, _Shared4, _Shared5, _Shared6, _Shared14, _Shared15, _Shared16, _Shared17, _Shared18, _Shared24, _Shared25, _Shared26, total=False):
    pass


class RackPinionArguments(_Shared1, _Shared2, _Shared3, _Shared4, _Shared5, _Shared6, _Shared7, _Shared10, _Shared13, _Shared14, _Shared15, _Shared16, _Shared17, _Shared18, _Shared24, _Shared26, total=False):
    pass


class PlanetaryArguments(_Shared1, _Shared2, _Shared3, _Shared4, _Shared5, _Shared6, _Shared7, _Shared11, _Shared12, _Shared13, _Shared14, _Shared15, _Shared16, _Shared17, _Shared18, _Shared20, _Shared27, total=False):
    planets: int | None
    layout: Literal["simple", "stepped", "differential", "wolfrom", "two-sun"] | None
    fixed: Literal["sun", "sun2", "ring", "ring2", "carrier", "none"] | None
    running: bool | None
    flange_bore: float | str | None
    sun_rpm: float | str | None
    sun2_rpm: float | str | None
    ring_rpm: float | str | None
    ring2_rpm: float | str | None
    carrier_rpm: float | str | None
    input: Literal["sun", "sun2", "ring", "ring2", "carrier"] | None
    mesh_efficiency: Each[float | None]


class BevelPairArguments(_Shared1, _Shared2, _Shared3, _Shared6, _Shared7, _Shared10, _Shared15, _Shared16, _Shared17, _Shared18, _Shared20, _Shared21, _Shared28, _Shared29, _Shared30, total=False):
    spiral_angle: float | str | None
    thickness_shift: Each[float | None]
    proportions: Literal["gost", "gleason"] | None
    tip_cone: Literal["parallel", "apex"] | None
    root_radius: float | None
    mounting_distance: Each[float | str | None]


class WormPairArguments(_Shared1, _Shared6, _Shared7, _Shared15, _Shared16, _Shared17, _Shared18, _Shared19, _Shared20, _Shared26, _Shared28, _Shared30, _Shared31, total=False):
    starts: int | None
    teeth: int | None
    shift: float | None
    diameter_factor: float | None
    flank: Literal["ZA", "ZI", "ZN", "ZK"] | None
    worm_diameter: float | str | None
    largest_diameter: float | str | None
    rim: Literal["solid", "fitted"] | None
    center_material: str | None
    center_density: float | str | None
    shaft_diameter: float | str | None
    shaft_length: float | str | None
    grinder_diameter: float | str | None
    friction: float | None


class CycloidPairArguments(_Shared1, _Shared4, _Shared6, _Shared7, _Shared17, _Shared18, _Shared22, _Shared30, _Shared32, total=False):
    profile: Literal["cycloid", "clock", "pin"] | None
    leaf_tip: Literal["round", "medium-ogive", "high-ogive"] | None
    rolling_diameter: Each[float | str | None]


class CycloidDriveArguments(_Shared6, _Shared11, _Shared18, _Shared25, _Shared27, _Shared28, _Shared32, total=False):
    pins: Required[int]
    pin_circle: Required[float | str]
    eccentricity: float | str | None
    discs: int | None
    bore: float | str | None
    bore_shape: Literal["round", "d-flat", "double-d", "hexagon", "splined"] | None
    flat: float | str | None
    keyway: bool | None
    disc_bore: float | str | None
    eccentric_diameter: float | str | None
    output_pins: int | None
    output_pin_diameter: float | str | None


class NoncircularPairArguments(_Shared1, _Shared4, _Shared6, _Shared7, _Shared16, _Shared17, _Shared18, _Shared19, total=False):
    teeth: Required[int]
    eccentricity: float | None
    lobes: Each[int | None]
    ratios: Each[float | None]
    ratio_angles: Each[float | str | None]


class MateArguments(_Shared4, _Shared6, _Shared7, _Shared8, _Shared9, _Shared11, _Shared17, _Shared18, _Shared19, _Shared20, _Shared33, total=False):
    pass


class SprocketArguments(_Shared2, _Shared7, _Shared18, _Shared23, _Shared34, _Shared35, total=False):
    pass


class ChainDriveArguments(_Shared2, _Shared7, _Shared17, _Shared18, _Shared19, _Shared20, _Shared23, _Shared31, _Shared34, _Shared35, total=False):
    links: int | None


class PulleyArguments(_Shared2, _Shared7, _Shared18, _Shared23, _Shared35, _Shared36, total=False):
    pass


class BeltDriveArguments(_Shared2, _Shared7, _Shared17, _Shared18, _Shared19, _Shared20, _Shared23, _Shared31, _Shared35, _Shared36, total=False):
    belt_length: float | str | None


class CamArguments(_Shared7, _Shared18, _Shared24, _Shared26, _Shared28, _Shared29, _Shared31, _Shared33, total=False):
    segments: Each[Table | str]
    form: Literal["plate", "face", "conjugate", "constant-breadth", "barrel", "wedge"] | None
    follower: Literal["roller", "knife", "flat", "mushroom"] | None
    motion: Literal["translating", "swinging"] | None
    roller_radius: float | str | None
    prime_radius: float | str | None
    offset: float | str | None
    arm_length: float | str | None
    pivot_distance: float | str | None
    max_pressure_angle: float | str | None
    max_return_pressure_angle: float | str | None
    min_curvature_radius: float | str | None
    rotation: Literal["ccw", "cw"] | None
    keyway_angle: float | str | None
    groove_depth: float | str | None
    follower_mass: float | str | None
    profile: Literal["three-arc"] | None
    base_radius: float | str | None
    nose_radius: float | str | None
    lift: float | str | None
    duration: float | str | None


class TrainArguments(_Shared18, _Shared20, total=False):
    stages: Required[Each[Table | str]]
    exact_ratio: bool | None
    coaxial: bool | None
    compound: bool | None
    change_gears: Each[int | None]
    sense: Literal["cw", "ccw"] | None
    journal_diameter: Each[float | str | None]
    shaft_material: str | None
    gap: float | str | None
