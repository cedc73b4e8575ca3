"""The simplified method for a column held in position at both ends (EN 1994-1-1:2004, 6.7.3).

docs/eurocode-4.md records how the standard is read where it leaves a choice.
"""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property

from cftlib.analysis.plastic import Bending, PlasticSection
from cftlib.analysis.roots import find_root
from cftlib.codes.buckling import (
    IMPERFECTION_FACTORS,
    critical_load,
    reduction_factor,
    relative_slenderness,
)
from cftlib.codes.ec4.checks import Checker
from cftlib.codes.ec4.compression import imperfection
from cftlib.codes.ec4.confinement import with_confinement
from cftlib.codes.ec4.interaction import Interaction, moment_coefficient, plastic_section, senses
from cftlib.codes.ec4.loads import Loads
from cftlib.codes.ec4.scope import composite_concrete, counted
from cftlib.codes.ec4.second_order import amplification, end_ratio, equivalent_moment_factor
from cftlib.codes.ec4.shear import shear_check, sheared_section, strength_loss
from cftlib.codes.ec4.squash import plastic_resistance
from cftlib.codes.ec4.stiffness import (
    effective_modulus,
    effective_stiffness,
    second_order_stiffness,
)
from cftlib.codes.ec4.verification import Plane, Verification
from cftlib.codes.ec4.working import Working
from cftlib.materials import PartialFactors, Steel
from cftlib.results import Check, Resistance, outside
from cftlib.sections import Axis, Section
from cftlib.sections.column import require_length
from cftlib.validation import require_within

AXES: tuple[Axis, Axis] = ("y", "z")


@dataclass(frozen=True)
class Member:
    """A composite column of length `L` that does not sway, ready for any number of load cases.

    `corners`, such as "ACDB", replaces the exact interaction curve by a polygon. A column without
    moments is checked with χ, or with its bow if `second_order_axial` is set: 6.7.3.5 allows
    either. `alpha_M` overrides the standard's value, for comparison with tests.
    """

    section: Section
    L: float
    factors: PartialFactors
    _: KW_ONLY
    corners: str | None = None
    confinement: bool = True
    second_order_axial: bool = False
    alpha_M: float | None = None

    def __post_init__(self) -> None:
        composite_concrete(self.section)
        require_length(self.L)
        if self.alpha_M is not None:
            require_within("alpha_M", self.alpha_M, 0.5, 1)

    def check(self, loads: Loads, working: bool = True) -> Verification:
        """Every check of 6.7.3. Without `working` they have no steps, which is much faster."""
        bowed = loads.N_Ed > 0 and (loads.bends or self.second_order_axial)
        critical = {axis: self._critical_loads(axis, loads) for axis in AXES}
        slenderness = {a: relative_slenderness(self._N_pl_Rk, critical[a][0]) for a in AXES}
        largest = max(slenderness.values())
        squash = self._squash
        if self.confinement and loads.N_Ed > 0:
            squash = with_confinement(squash, self.section, largest, loads.e)
        N_pl, N_pl_conf = self._squash.N or 0.0, squash.N or 0.0

        shears = self._shear_checks(loads, working)
        rho = {
            along: float(strength_loss(check.utilisation))
            for along, check in shears.items()
            if check.utilisation > 0.5
        }
        bending, gain = self._bending, N_pl_conf - N_pl
        if rho:
            bending, gain = self._bend(sheared_section(self.section, self.factors, rho)), 0.0
        planes = {
            axis: self._plane(
                axis,
                loads,
                Interaction(bending[axis], self.corners, gain),
                slenderness[axis],
                critical[axis][1],
                bowed,
            )
            for axis in AXES
        }

        alpha_M = self.alpha_M or moment_coefficient(self.section)
        writer = None
        if working:
            writer = Working(self.section, self.L, self.factors, loads, self.confinement, rho)
        checks = Checker(loads, planes, N_pl_conf, alpha_M, writer).all()
        values = {"N_pl_Rd": N_pl, "N_pl_Rd_conf": N_pl_conf, "delta": self._squash["delta"]}
        for axis, plane in planes.items():
            whole = Interaction(self._bending[axis]) if rho else plane.interaction
            values[f"M_pl_{axis}_Rd"], values[f"M_max_{axis}_Rd"] = whole.M_pl, whole.M_max
            values[f"lambda_{axis}"], values[f"chi_{axis}"] = plane.lambda_bar, plane.chi
        violations = squash.violations + outside("λ̄", largest, high=2, source="6.7.3.1(1)")
        if loads.N_Ed < 0:
            violations += ("N_Ed is tensile, and the method is for compression members (6.7.1)",)
        return Verification(
            (*checks, *shears.values()),
            values | {"alpha_M": alpha_M},
            planes,
            writer.limits(values["delta"], largest) if writer else (),
            violations,
            squash.notes + _notes(rho, planes, bowed),
        )

    def largest_axial_force(self, loads: Loads | None = None) -> float:
        """The greatest N_Ed that passes every check, or 0 if the moments alone fail.

        The rest of `loads` changes with it as in `Loads.with_axial_force`. Scope is not judged.
        """
        loads = loads or Loads(1.0)

        def excess(N_Ed: float) -> float:
            # This form of (utilisation − 1) stays finite, which suits the solver.
            return 1 - 2 / (1 + self.check(loads.with_axial_force(N_Ed), working=False).utilisation)

        least = 1e-9 * self._N_pl_Rk
        if excess(least) >= 0:
            return 0.0
        most = self._N_pl_Rk
        while excess(most) < 0:  # confinement can lift the resistance above N_pl,Rk
            most *= 2
        return find_root(excess, least, most, 1e-10) - least  # just on the passing side

    @cached_property
    def _squash(self) -> Resistance:
        return plastic_resistance(self.section, self.factors)

    @cached_property
    def _N_pl_Rk(self) -> float:
        return self._squash["N_pl_Rk"]

    @cached_property
    def _counted(self) -> Section:
        return counted(self.section)

    @cached_property
    def _bending(self) -> dict[Axis, tuple[Bending, ...]]:
        return self._bend(plastic_section(self._counted, self.factors))

    def _bend(self, plastic: PlasticSection) -> dict[Axis, tuple[Bending, ...]]:
        section = self._counted
        about_y = senses(plastic, "y", section.doubly_symmetric)
        if section.H == section.B and not (section.bars or section.profile):
            return {"y": about_y, "z": about_y}
        return {"y": about_y, "z": senses(plastic, "z", section.doubly_symmetric)}

    def _critical_loads(self, axis: Axis, loads: Loads) -> tuple[float, float]:
        """N_cr for the slenderness, and N_cr,eff for the moments."""
        creep, EI_steel, EI_concrete = loads.creep, 0.0, 0.0
        for _, region, material in self._counted.parts:
            I = region.I_y if axis == "y" else region.I_z
            if isinstance(material, Steel):
                EI_steel += material.E * I
            else:
                EI_concrete = I * effective_modulus(
                    material.E_cm, creep.phi_t, creep.permanent_share
                )
        return (
            critical_load(effective_stiffness(EI_steel, EI_concrete), self.L),
            critical_load(second_order_stiffness(EI_steel, EI_concrete), self.L),
        )

    def _shear_checks(self, loads: Loads, working: bool) -> dict[Axis, Check]:
        shears = {along: loads.shear(along, self.L) for along in AXES}
        if self.section.tube and self.section.is_circular and all(shears.values()):
            resultant = shear_check(
                self.section, self.factors, "z", math.hypot(*shears.values()), working
            )
            return {"z": replace(resultant, name="Resultant shear")}
        return {
            along: shear_check(self.section, self.factors, along, V, working)
            for along, V in shears.items()
            if V
        }

    def _plane(
        self,
        axis: Axis,
        loads: Loads,
        interaction: Interaction,
        lambda_bar: float,
        N_cr_eff: float,
        bowed: bool,
    ) -> Plane:
        N_Ed, (top, bottom, span) = loads.N_Ed, loads.moments(axis)
        curve, bow_ratio = imperfection(self.section, axis)
        r, M_pl_N = end_ratio(top, bottom), interaction.moment(N_Ed)
        capped = loads.bends and not loads.moment_from_axial
        return Plane(
            axis,
            N_Ed,
            lambda_bar,
            chi=float(reduction_factor(lambda_bar, IMPERFECTION_FACTORS[curve])),
            N_cr_eff=N_cr_eff,
            e_0=self.L / bow_ratio if bowed else 0.0,
            M_end=max(abs(top), abs(bottom)),
            r=r,
            M_span=abs(span),
            k_end=amplification(N_Ed, N_cr_eff, equivalent_moment_factor(r)) if N_Ed > 0 else 1.0,
            k_bow=amplification(N_Ed, N_cr_eff),
            interaction=interaction,
            M_pl_N_Rd=M_pl_N,
            capped=capped,
            M_Rd=min(M_pl_N, interaction.M_pl) if capped else M_pl_N,
        )


def _notes(rho: Mapping[Axis, float], planes: Mapping[Axis, Plane], bowed: bool) -> tuple[str, ...]:
    notes = []
    if rho:
        notes.append("Shear exceeds half of V_pl,a,Rd and so lowers the interaction curves.")
    if any(plane.M_Rd < plane.M_pl_N_Rd for plane in planes.values()):
        notes.append("μ_d is held to 1, as the moments may act without the force (6.7.3.6(2)).")
    if planes["y"].N_Ed > 0 and not bowed:
        notes.append("With no moments, χ stands in for the bow (6.7.3.5(2)).")
    return tuple(notes)
