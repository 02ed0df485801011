"""Where a follower touches its cam. The cam is stopped, and the follower goes round it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array, Values, cylindrical, norm, polar, stack, turned, unit


class Contact(NamedTuple):
    """In the fixed frame, at each cam angle."""

    point: Array
    """The roller's centre, the knife's edge, or the point of a flat face that touches."""
    normal: Array
    """Away from the cam."""
    curvature: Array
    """Of the path of `point` on the cam; positive where the cam is convex."""
    pressure: Array
    """The pressure angle, in radians."""
    along_face: Values = 0.0
    """Where a flat face is touched, from the follower's axis or from the pivot."""


def _left(vectors: Array) -> Array:
    return stack(-vectors[..., 1], vectors[..., 0])


def _dot(a: Array, b: Array) -> Array:
    return np.asarray((a * b).sum(axis=-1))


def _on_path(point: Array, way: Array, velocity: Array, acceleration: Array, sense: int) -> Contact:
    """`way` is the follower's direction; the velocity and acceleration are relative to the cam."""
    normal = sense * _left(unit(velocity))
    pressure = np.arctan2(np.abs(_dot(_left(normal), way)), _dot(normal, way))
    return Contact(point, normal, -_dot(acceleration, normal) / norm(velocity) ** 2, pressure)


@dataclass(frozen=True)
class Follower:
    """A follower of a cam that turns about Z in its own plane."""

    radius: float
    """The prime radius."""
    sense: int
    """1 where the cam turns counter-clockwise."""
    is_flat: bool = False
    offset: float = 0.0
    arm: float = 0.0
    pivot: float = 0.0
    """The distance of a rocker's pivot; 0 for a translating follower."""

    @property
    def start(self) -> float:
        """The lowest height, or the arm's least angle from the line of centres; NaN if none."""
        radius, arm, pivot = self.radius, self.arm, self.pivot
        if not pivot:
            squared = radius**2 - (0.0 if self.is_flat else self.offset**2)
            return math.sqrt(squared) if squared > 0 else math.nan
        if self.is_flat:
            sine = (radius - self.offset) / pivot
            return math.asin(sine) if abs(sine) < 1 else math.nan
        cosine = (pivot**2 + arm**2 - radius**2) / (2 * pivot * arm)
        return math.acos(cosine) if abs(cosine) < 1 else math.nan

    def starting_at(self, place: float) -> Follower:
        """The follower whose `start` is this."""
        if not self.pivot:
            radius = place if self.is_flat else math.hypot(place, self.offset)
        elif self.is_flat:
            radius = self.pivot * math.sin(place) + self.offset
        else:
            radius = float(norm(polar(self.arm, math.pi - place) + (self.pivot, 0.0)))
        return replace(self, radius=radius)

    def contact(self, state: Array) -> Contact:
        lift, speed, acceleration = self.start + state[0], state[1], state[2]
        if self.is_flat:
            return self._on_face(lift, speed, acceleration)
        if self.pivot:
            arm = polar(self.arm, math.pi - lift)
            point = arm + (self.pivot, 0.0)
            way = -_left(arm)
            inward = arm * speed[..., None] ** 2
        else:
            point = stack(self.offset, lift)
            way = stack(0.0, np.ones_like(lift))
            inward = 0 * stack(lift, 0.0)
        moving = way * speed[..., None]
        relative = way * acceleration[..., None] - inward - 2 * self.sense * _left(moving) - point
        return _on_path(point, way, moving - self.sense * _left(point), relative, self.sense)

    def _on_face(self, lift: Array, speed: Array, acceleration: Array) -> Contact:
        """The face's distance from the axis is the cam's support function."""
        if self.pivot:
            normal = polar(1.0, math.pi / 2 - lift)
            turning = -speed - self.sense
            distance = self.pivot * np.sin(lift) + self.offset
            rate = self.pivot * np.cos(lift) * speed
            second = self.pivot * (np.cos(lift) * acceleration - np.sin(lift) * speed**2)
            second = second + rate * acceleration / np.where(turning == 0, 1e-12, turning)
        else:
            normal = stack(0.0, np.ones_like(lift))
            turning = np.full_like(lift, -self.sense)
            distance, rate, second = lift, speed, acceleration
        # A face that swings as fast as the cam turns would touch it at infinity.
        keeps_up = turning * self.sense < -1e-6
        turning = np.where(keeps_up, turning, 1.0)
        point = normal * distance[..., None] + _left(normal) * (rate / turning)[..., None]
        curvature = 1 / np.maximum(np.where(keeps_up, distance + second / turning**2, 0.0), 1e-9)
        along = _dot(point - (self.pivot or self.offset, 0.0), _left(normal))
        pressure = np.arctan2(abs(self.offset), along) if self.pivot else np.zeros_like(lift)
        return Contact(point, normal, curvature, pressure, along)

    def on_cam(self, angles: Array, state: Array, inward: Values = 0.0) -> Array:
        """The points `inward` of the follower's path, in the cam's own frame."""
        contact = self.contact(state)
        return turned(
            contact.point - np.asarray(inward)[..., None] * contact.normal, -self.sense * angles
        )


@dataclass(frozen=True)
class AxialFollower:
    """A follower of a barrel, developed at `radius`, or of a wedge that is 2π times that long.

    Its plane is (along the cam's travel, lift). A rocker's arm lies along the travel in the
    middle of its swing.
    """

    radius: float
    sense: int
    stroke: float
    arm: float = 0.0
    start = 0.0
    pivot = 0.0
    is_flat = False

    def path(self, state: Array) -> tuple[Array, Array, Array, Array]:
        """The position, the direction of travel, and the velocity and acceleration."""
        lift, speed, acceleration = state[0], state[1][..., None], state[2][..., None]
        if not self.arm:
            way = stack(0.0, np.ones_like(lift))
            return stack(0.0, lift), way, way * speed, way * acceleration
        half = self.stroke / 2
        arm = polar(self.arm, lift - half)
        point = arm + (-self.arm * (1 + math.cos(half)) / 2, self.arm * math.sin(half))
        return point, _left(arm), _left(arm) * speed, _left(arm) * acceleration - arm * speed**2

    def contact(self, state: Array) -> Contact:
        point, way, velocity, acceleration = self.path(state)
        return _on_path(
            point, way, velocity - (self.sense * self.radius, 0.0), acceleration, -self.sense
        )

    def on_cam(self, angles: Array, state: Array, inward: Values = 0.0) -> Array:
        """On a wedge, or on the development of a barrel."""
        contact = self.contact(state)
        travel = stack(self.sense * self.radius * angles, 0.0)
        return np.asarray(contact.point - np.asarray(inward)[..., None] * contact.normal - travel)

    def on_barrel(self, angles: Array, state: Array, radius: Values, pin: float) -> Array:
        """Where a pin along +X touches the wall above it (`pin` > 0) or below, at a radius.

        The pin's surface moves along itself there: its normal is square to the velocity, relative
        to the barrel, of the nearest point on its axis.
        """
        point, _, velocity, _ = self.path(state)
        depth = np.sqrt(radius**2 - point[..., 0] ** 2)
        for _ in range(12):
            normal = -self.sense * _left(unit(velocity - stack(self.sense * depth, 0.0)))
            touch = point + pin * normal
            depth = np.sqrt(np.maximum(radius**2 - touch[..., 0] ** 2, 1e-12))
        return cylindrical(
            radius, np.arctan2(touch[..., 0], depth) - self.sense * angles, touch[..., 1]
        )


AnyFollower = Follower | AxialFollower
