"""Drawings of the solid model: its mesh, and the stresses in a section."""

from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.contour import ContourSet
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation

from cftlib.arrays import Array
from cftlib.figures.sections import region_patch
from cftlib.figures.style import ACCENT, CONCRETE, INK, MUTED, STEEL, new_figure
from cftlib.sections.shapes import Tube
from cftlib.solid import Stub
from cftlib.solid.history import MidSection
from cftlib.solid.mesh import LATTICE, Body, Indices, core_mesh, tube_mesh

__all__ = ["draw_pressure", "draw_pressure_key", "mesh_figure"]

_LOOP = ((0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (1, 2), (0, 2), (0, 1))
# Points at 0, 1/4, 1/2 and 3/4 of a curved edge, from its three nodes.
_PARABOLA = np.array([(8, 0, 0), (3, 6, -1), (0, 8, 0), (-1, 6, 3)]) / 8
_QUADRANTS = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)])
# Screen positions of unit steps along x, y and z, for an eye that faces the corner from above.
_VIEW = np.array([(0, 0.9), (0.82, -0.24), (-0.57, -0.35)])


def _faces(body: Body, cells: Indices, axis: int) -> Array:
    """The outline of each brick's far face along one of its own axes."""
    nodes = [LATTICE.tolist().index([*pair[:axis], 2, *pair[axis:]]) for pair in _LOOP]
    loop = body.points[cells.reshape(-1, len(LATTICE))[:, nodes]]
    start, middle = loop[:, ::2], loop[:, 1::2]
    edges = np.stack([start, middle, np.roll(start, -1, axis=1)], axis=2)
    return (_PARABOLA @ edges).reshape(len(loop), -1, 3)


def _fill(ax: Axes, polygons: Array, colour: str) -> None:
    ax.add_collection(PolyCollection(list(polygons), facecolor=colour, edgecolor=INK, lw=0.4))


def mesh_figure(stub: Stub) -> Figure:
    """The modelled eighth inside the whole stub, and its mesh in section."""
    figure, (whole, plan) = new_figure(2, height=4.2)
    core = core_mesh(stub.tube, stub.L, stub.divisions)
    tube = tube_mesh(stub.tube, stub.L, stub.divisions)
    (outline,) = stub.tube.outline.region.polygons()
    ring = np.vstack([outline, outline[:1]]) @ _VIEW[1:]
    rise = stub.L / 2 * _VIEW[0]
    for level, dash in ((-1, "-"), (0, ":"), (1, "-")):
        whole.plot(*(ring + level * rise).T, color=MUTED, lw=0.8, ls=dash, zorder=0)
    for edge in ring[[ring[:, 0].argmin(), ring[:, 0].argmax()]]:
        whole.plot(*np.transpose([edge - rise, edge + rise]), color=MUTED, lw=0.8, zorder=0)
    _fill(whole, _faces(tube, tube.cells[:, -stub.divisions.around :], 1) @ _VIEW, "#8fc1e0")
    for body, colour in ((core, CONCRETE), (tube, STEEL)):
        top = _faces(body, body.cells[-1], 0)
        _fill(whole, top @ _VIEW, colour)
        _fill(plan, top[..., 1:], colour)
    reach = 1.15 * ring[:, 0].max()
    arrow = {"arrowstyle": "-|>", "color": ACCENT, "lw": 2}
    for end in (-1.0, 1.0):
        whole.annotate("", (0, 1.03 * end * rise[1]), (0, 1.4 * end * rise[1]), arrowprops=arrow)
    whole.text(reach, rise[1], "plate", va="center")
    whole.text(reach, 0, "mid-height", va="center")
    whole.set(title="(a) One eighth is meshed", xlim=(-2.4 * reach, 2.4 * reach), aspect="equal")
    whole.set_ylim(-1.42 * rise[1], 1.42 * rise[1])
    whole.set_axis_off()
    side = stub.tube.B / 2 + 2
    plan.plot([0, side], [0, side], color=ACCENT, lw=1, ls="-.")
    plan.set(title="(b) A quarter of the section", xlabel="y (mm)", ylabel="z (mm)", aspect="equal")
    plan.set(xlim=(0, side), ylim=(0, side))
    return figure


def draw_pressure(ax: Axes, tube: Tube, section: MidSection, step: int, top: float) -> ContourSet:
    """Shade the core's lateral pressure from 0 to `top` MPa, and stroke where it has a direction.

    A stroke lies along the larger lateral stress, and grows with its lead over the smaller.
    """
    points = (_QUADRANTS[:, None] * section.points).reshape(-1, 2)
    triangles, sources = _triangulated(tube, points.astype(float).tobytes())
    shading = ax.tricontourf(
        triangles,
        np.tile(section.pressure[step], 4)[sources].clip(0),
        levels=np.linspace(0, top, 9),
        vmax=1.25 * top,  # the darkest shades would hide the strokes
        cmap="YlOrBr",
        extend="max",
    )
    ax.add_artist(region_patch(tube.region, facecolor=STEEL, edgecolor=INK, lw=0.5))

    _, sigma_y, sigma_z, tau = section.stress[step].T
    angle = np.arctan2(2 * tau, sigma_y - sigma_z) / 2
    length = 3.5 * np.minimum(np.hypot(sigma_y - sigma_z, 2 * tau) / (top / 2), 1)
    half = length[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    half = (_QUADRANTS[:, None] * half).reshape(-1, 2)
    strokes = np.stack([points - half, points + half, points * np.nan], axis=1)
    strokes = strokes[np.tile(length > 0.6, 4)]
    ax.plot(*strokes.reshape(-1, 2).T, color=INK, lw=0.6)
    ax.set(xlim=(-58, 58), ylim=(-58, 58), aspect="equal")
    ax.set_axis_off()
    return shading


def draw_pressure_key(ax: Axes, shading: ContourSet) -> None:
    """The scale of a `shading`, to the right of its section. A colour bar is slower to make."""
    levels = np.asarray(shading.levels)
    left, right, heights = 63, 69, np.linspace(-50, 44, len(levels))
    bands = [[(left, a), (right, a), (right, b), (left, b)] for a, b in pairwise(heights)]
    beyond = [(left, heights[-1]), (right, heights[-1]), ((left + right) / 2, 52)]
    style: dict[str, Any] = {"edgecolor": MUTED, "lw": 0.5, "clip_on": False}
    key = PolyCollection([*bands, beyond], facecolor=shading.get_facecolor(), **style)
    ax.add_collection(key, autolim=False)
    for level, height in zip(levels[::2], heights[::2], strict=True):
        ax.text(right + 2, height, f"{level:g}", va="center", size=9)
    ax.text(right + 12, 0, "Pressure p (MPa)", va="center", rotation=90)


@lru_cache(maxsize=8)  # every load step has the same points
def _triangulated(tube: Tube, packed_points: bytes) -> tuple[Triangulation, Indices]:
    """Triangles out to the rim of the core, and the point that gives each vertex its value."""
    points = np.frombuffer(packed_points).reshape(-1, 2)
    (rim,) = tube.core.region.polygons()
    rim = _respaced(rim, 128)
    nearest = np.linalg.norm(rim[:, None] - points, axis=-1).argmin(axis=1)
    return Triangulation(*np.vstack([points, rim]).T), np.append(np.arange(len(points)), nearest)


def _respaced(loop: Array, count: int) -> Array:
    """Points at equal distances around a closed outline."""
    closed = np.vstack([loop, loop[:1]])
    along = np.append(0, np.linalg.norm(np.diff(closed, axis=0), axis=1).cumsum())
    wanted = np.linspace(0, along[-1], count, endpoint=False)
    return np.column_stack([np.interp(wanted, along, coordinate) for coordinate in closed.T])
