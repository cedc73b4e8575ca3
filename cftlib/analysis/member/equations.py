"""Equilibrium of pinned members, and one step of Newton's method towards it.

A pinned member is statically determinate: at every node the section must carry N and N (a + v),
where a is the first-order lever arm and v the deflection. The unknowns are N, and ε_0 and κ at the
nodes. Arrays are shaped (nodes, members).
"""

from functools import cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from cftlib.analysis.fibre.strips import Fibres
from cftlib.arrays import Array, Values

_SPRING = 1e-7  # of the elastic stiffness: keeps the tangent of a fully yielded section invertible


class Members(NamedTuple):
    """Sections, the squared node spacing, the first-order lever `arm` and the elastic `EA`."""

    fibres: Fibres
    dx2: Array
    arm: Array
    EA: Array

    def take(self, index: Values) -> "Members":
        """The members with these numbers."""
        return Members(self.fibres.take(index), self.dx2[index], self.arm[:, index], self.EA[index])


class Linearised(NamedTuple):
    """Changes of (ε_0, κ) that would remove the imbalance at a fixed load, and for each newton of
    extra load; the relative `residual`; and the number of `unstable` modes under a fixed load.
    """

    correction: Array
    per_newton: Array
    residual: Array
    unstable: Array


def deflection(kappa: Array, dx2: Array) -> Array:
    """Solve v'' = −κ with v = 0 at both pins."""
    return _flexibility(len(kappa)) @ kappa * dx2


@cache
def _flexibility(nodes: int) -> Array:
    """Numerov's rule, −(v₋ − 2v + v₊) = Δx² (κ₋ + 10κ + κ₊)/12, whose error falls as Δx⁴."""
    neighbours = (np.eye(nodes, k=1) + np.eye(nodes, k=-1))[1:-1]
    own = np.eye(nodes)[1:-1]
    inner = np.linalg.solve((2 * own - neighbours)[:, 1:-1], (10 * own + neighbours) / 12)
    return np.pad(inner, ((1, 1), (0, 0)))


def linearise(members: Members, planes: Array, N: Array) -> Linearised:
    """The tangent equations at the load `N` and the `planes` of strain (ε_0, κ), solved."""
    fibres, dx2, arm, elastic = members
    eps_0, kappa = planes
    r = fibres.resultants(eps_0, kappa)
    arm = arm + deflection(kappa, dx2)
    force, moment = N - r.N, N * arm - r.M
    residual = np.maximum(abs(force), abs(moment) / (fibres.h + abs(arm))).max(0) / abs(N)

    # Eliminating ε_0 refers each section to its tangent centroid.
    EA = r.EA + _SPRING * elastic
    centroid = r.ES / EA
    EI = r.EI - centroid * r.ES + _SPRING * elastic * fibres.h**2
    demand = np.array([moment - centroid * force, arm - centroid])

    # In w = dv + Δx² dκ/12, Numerov's rule is tridiagonal and EI dκ = demand + N dv reads:
    EI[1:-1] += N * dx2 / 12
    d_kappa = demand / EI
    w, negative_pivots = _tridiagonal(2 - N * dx2 / EI, dx2 * d_kappa)
    d_kappa[:, 1:-1] += N * w / EI[1:-1]

    correction = np.array([force / EA - centroid * d_kappa[0], d_kappa[0]])
    per_newton = np.array([1 / EA - centroid * d_kappa[1], d_kappa[1]])
    # By Sylvester's law of inertia, the negative pivots count the negative eigenvalues.
    unstable = (EA < 0).sum(0) + (EI < 0).sum(0) + negative_pivots
    return Linearised(correction, per_newton, residual, unstable)


def _tridiagonal(diagonal: Array, load: Array) -> tuple[Array, Array]:
    """Solve −w₋ + diagonal w − w₊ = load at the inner nodes, with w = load/12 at the ends."""
    if diagonal.shape[1] == 1:  # scalars are several times quicker than arrays of one
        pivot = _pivots(diagonal[1:-1, 0])
        w = np.array([_substitute(pivot, case[:, 0]) for case in load])[..., None]
    else:
        pivot = _pivots(diagonal[1:-1])
        w = np.array(_substitute(pivot, load.swapaxes(0, 1))).swapaxes(0, 1)
    return w, (np.array(pivot) < 0).sum(0)


def _pivots(diagonal: Array) -> list[Values]:
    return list(accumulate(diagonal, lambda above, own: own - 1 / above))


def _substitute(pivot: list[Values], load: Array) -> list[Values]:
    start, *w, end = load
    w[0] = w[0] + start / 12
    w[-1] = w[-1] + end / 12
    for i in range(1, len(w)):
        w[i] = w[i] + w[i - 1] / pivot[i - 1]
    w[-1] = w[-1] / pivot[-1]
    for i in reversed(range(len(w) - 1)):
        w[i] = (w[i] + w[i + 1]) / pivot[i]
    return w
