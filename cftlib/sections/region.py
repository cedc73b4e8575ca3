"""Plane regions bounded by straight edges and circular arcs, with exact properties.

Green's theorem turns an integral over a region into a sum over the pieces of its boundary. So a
region is only a bag of closed loops: adding regions joins the bags, and the loop of a hole counts
negative. The y axis is horizontal and z runs up the depth.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cftlib.arrays import Array, Values


class Edge(NamedTuple):
    """A straight piece from (y0, z0) to (y1, z1), with the material on its left."""

    y0: float
    z0: float
    y1: float
    z1: float


class Arc(NamedTuple):
    """A circular piece about (y, z). A positive sweep, in radians, turns from y towards z."""

    y: float
    z: float
    radius: float
    start: float
    sweep: float


class Box(NamedTuple):
    """A loop round a centred rectangle with corners of radius `r`, which may meet in a circle.

    Every tube is two of these, and closed forms serve them several times faster than their pieces.
    """

    H: float
    B: float
    r: float

    @property
    def is_circle(self) -> bool:
        """Whether the corners meet."""
        return self.H == self.B == 2 * self.r


Pieces = tuple[Edge | Arc, ...]
Loop = Pieces | Box


class Moments(NamedTuple):
    """Integrals over a region of 1, z, y, z², y² and yz, about the origin."""

    A: float
    S_y: float
    S_z: float
    I_y: float
    I_z: float
    I_yz: float


@dataclass(frozen=True)
class Region:
    """Closed, anticlockwise loops around material and around holes.

    `a + b` needs regions that do not overlap, and `a - b` needs `b` to lie inside `a`.
    """

    solids: tuple[Loop, ...] = ()
    holes: tuple[Loop, ...] = ()

    def __add__(self, other: Region) -> Region:
        return Region(self.solids + other.solids, self.holes + other.holes)

    def __sub__(self, other: Region) -> Region:
        return Region(self.solids + other.holes, self.holes + other.solids)

    def signed_loops(self) -> list[tuple[float, Loop]]:
        """Each loop, with 1 if it adds material and −1 if it takes it away."""
        return [(1.0, loop) for loop in self.solids] + [(-1.0, loop) for loop in self.holes]

    @cached_property
    def moments(self) -> Moments:
        """Area and its first and second moments."""
        total = [0.0] * len(Moments._fields)
        for sign, loop in self.signed_loops():
            total = [x + sign * own for x, own in zip(total, _loop_moments(loop), strict=True)]
        return Moments(*total)

    @property
    def A(self) -> float:
        """Area."""
        return self.moments.A

    @property
    def I_y(self) -> float:
        """Second moment of area about the horizontal axis, ∫z² dA."""
        return self.moments.I_y

    @property
    def I_z(self) -> float:
        """Second moment of area about the vertical axis, ∫y² dA."""
        return self.moments.I_z

    def polygons(self, step: float = math.pi / 48) -> list[Array]:
        """For drawing: each loop as rows of (y, z), holes clockwise, arcs in `step` radians."""
        return [
            np.vstack([_points(piece, step) for piece in pieces_of(loop)])[:: int(sign)]
            for sign, loop in self.signed_loops()
        ]


def disc(diameter: float, y: float = 0.0, z: float = 0.0) -> Region:
    """A full circle about (y, z)."""
    return Region(((Arc(y, z, diameter / 2, 0.0, math.tau),),))


def rounded_polygon(corners: list[tuple[float, float, float]]) -> Region:
    """A polygon of right angles, from its corners (y, z, radius) in anticlockwise order."""
    return Region((_rounded(corners),))


def pieces_of(loop: Loop) -> Pieces:
    """The edges and arcs of a loop."""
    if not isinstance(loop, Box):
        return loop
    y, z, r = loop.B / 2, loop.H / 2, loop.r
    if loop.is_circle:
        return (Arc(0.0, 0.0, r, 0.0, math.tau),)
    return _rounded([(y, z, r), (-y, z, r), (-y, -z, r), (y, -z, r)])


def _rounded(corners: list[tuple[float, float, float]]) -> Pieces:
    pieces: list[Edge | Arc] = []
    for i, (y, z, radius) in enumerate(corners):
        y_next, z_next, radius_next = corners[(i + 1) % len(corners)]
        in_y, in_z = _direction(*corners[i - 1][:2], y, z)
        out_y, out_z = _direction(y, z, y_next, z_next)
        if radius > 0:
            centre = (y + radius * (out_y - in_y), z + radius * (out_z - in_z))
            turn = in_y * out_z - in_z * out_y
            pieces.append(Arc(*centre, radius, math.atan2(-out_z, -out_y), turn * math.pi / 2))
        start = (y + radius * out_y, z + radius * out_z)
        pieces.append(Edge(*start, y_next - radius_next * out_y, z_next - radius_next * out_z))
    return tuple(pieces)


def _direction(y0: float, z0: float, y1: float, z1: float) -> tuple[float, float]:
    length = math.hypot(y1 - y0, z1 - z0)
    return (y1 - y0) / length, (z1 - z0) / length


def _loop_moments(loop: Loop) -> tuple[float, ...]:
    if isinstance(loop, Box):
        H, B, r = loop
        return H * B - (4 - math.pi) * r * r, 0.0, 0.0, box_I(H, B, r), box_I(B, H, r), 0.0
    terms = (term for piece in loop for term in _fan(piece))
    return tuple(map(math.fsum, zip(*terms, strict=True)))


def box_I(depth: Values, width: Values, r: Values) -> Values:
    """A `Box`'s second moment: the rectangle less its corners, whose arcs are centred at ±c."""
    c = depth / 2 - r
    corner = r * r * ((1 - math.pi / 4) * c * c + c * r / 3 + (1 / 3 - math.pi / 16) * r * r)
    return width * depth**3 / 12 - 4 * corner


def _fan(piece: Edge | Arc) -> list[tuple[float, ...]]:
    """Signed moments of the figure that a ray from the origin sweeps along one piece."""
    if isinstance(piece, Edge):
        return [_triangle(*piece)]
    y, z, r, a, sweep = piece
    b = a + sweep
    sin_a, cos_a, sin_b, cos_b = math.sin(a), math.cos(a), math.sin(b), math.cos(b)
    # The sector about its own centre, then moved to the origin by the parallel-axis theorem.
    A, S_y, S_z = r**2 * sweep / 2, r**3 * (cos_a - cos_b) / 3, r**3 * (sin_b - sin_a) / 3
    skew = sin_b * cos_b - sin_a * cos_a
    sector = (
        A,
        S_y + z * A,
        S_z + y * A,
        r**4 * (sweep - skew) / 8 + 2 * z * S_y + z**2 * A,
        r**4 * (sweep + skew) / 8 + 2 * y * S_z + y**2 * A,
        r**4 * (sin_b**2 - sin_a**2) / 8 + y * S_y + z * S_z + y * z * A,
    )
    return [
        _triangle(y + r * cos_a, z + r * sin_a, y, z),
        sector,
        _triangle(y, z, y + r * cos_b, z + r * sin_b),
    ]


def _triangle(y0: float, z0: float, y1: float, z1: float) -> tuple[float, ...]:
    A = (y0 * z1 - y1 * z0) / 2
    return (
        A,
        A * (z0 + z1) / 3,
        A * (y0 + y1) / 3,
        A * (z0 * z0 + z0 * z1 + z1 * z1) / 6,
        A * (y0 * y0 + y0 * y1 + y1 * y1) / 6,
        A * (2 * y0 * z0 + y0 * z1 + y1 * z0 + 2 * y1 * z1) / 12,
    )


def _points(piece: Edge | Arc, step: float) -> Array:
    if isinstance(piece, Edge):
        return np.reshape(np.array(piece, dtype=float), (2, 2))
    angles = piece.start + np.linspace(0, piece.sweep, math.ceil(abs(piece.sweep) / step) + 1)
    return np.column_stack(
        [piece.y + piece.radius * np.cos(angles), piece.z + piece.radius * np.sin(angles)]
    )
