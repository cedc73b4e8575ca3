"""A column schedule: one row for each column and load case."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from cftlib.codes.ec4 import Loads, Member
from cftlib.materials import POLISH, RECOMMENDED, UNITY, PartialFactors
from cftlib.sections import Section
from cftlib.sections.column import require_length
from cftlib.validation import InputError
from cftlib.workbook import design_cells
from cftlib.workbook.cells import ID, LENGTH
from cftlib.workbook.design import Design
from cftlib.workbook.reading import Field, Options, Record, Rows, read_rows

__all__ = ["Basis", "Case", "read_schedule"]

FACTOR_SETS = {"recommended": RECOMMENDED, "polish": POLISH, "unity": UNITY}
FACTORS = ("gamma_a", "gamma_c", "gamma_s")
LOAD_FIELDS = (
    Field("case", aliases=("load case", "combination", "LC")),
    Field("N_Ed", "kN", required=True),
    Field("My_top", "kNm", aliases=("My_Ed_top",)),
    Field("My_bottom", "kNm", aliases=("My_bot", "My_Ed_bottom")),
    Field("Mz_top", "kNm", aliases=("Mz_Ed_top",)),
    Field("Mz_bottom", "kNm", aliases=("Mz_bot", "Mz_Ed_bottom")),
    Field("My_span", "kNm"),
    Field("Mz_span", "kNm"),
    Field("Vy_Ed", "kN", aliases=("Vy",)),
    Field("Vz_Ed", "kN", aliases=("Vz",)),
    Field("N_G_Ed", "kN"),
    Field("phi_t", "-"),
    Field("moment_from_axial"),
)
FIELDS = (ID, *design_cells.FIELDS, LENGTH, *LOAD_FIELDS, *(Field(name, "-") for name in FACTORS))

# The attribute of `Loads` for each column of numbers.
LOAD_NAMES = {f.name: f.name for f in LOAD_FIELDS if f.unit} | {"Vy_Ed": "V_y", "Vz_Ed": "V_z"}
_LARGEST_LOAD = 1e15  # N or Nmm; far beyond any column, and far short of an overflow
_ANSWERS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}


@dataclass(frozen=True)
class Basis:
    """The choices that the standard leaves to the designer. A row may set its own factors."""

    factors: PartialFactors = RECOMMENDED
    polygon: bool = False
    confinement: bool = True

    def with_factors(self, **gammas: float) -> "Basis":
        """The same with some of gamma_a, gamma_c and gamma_s changed."""
        values = [gammas.get(name, getattr(self.factors, name)) for name in FACTORS]
        named = (f for f in FACTOR_SETS.values() if [f.gamma_a, f.gamma_c, f.gamma_s] == values)
        gamma_a, gamma_c, gamma_s = values
        return replace(self, factors=next(named, None) or PartialFactors(gamma_a, gamma_c, gamma_s))


@dataclass(frozen=True)
class Case:
    """One row: the column `id` under the load case `name`. `remarks` say what was assumed."""

    row: int
    id: str
    name: str
    design: Design
    L: float
    basis: Basis
    loads: Loads
    remarks: tuple[str, ...] = ()

    def member(self, section: Section | None = None) -> Member:
        """The column with its own section, or with another."""
        return Member(
            section or self.design.section(),
            self.L,
            self.basis.factors,
            corners="ACDB" if self.basis.polygon else None,
            confinement=self.basis.confinement,
        )


def read_schedule(
    source: Path | bytes,
    basis: Basis | None = None,
    options: Options | None = None,
    *,
    sized: bool = True,
) -> Rows[Case]:
    """The cases in a CSV, TSV or xlsx file. Unless `sized`, the steel sizes may be left out."""
    return read_rows(source, FIELDS, partial(case_of, basis=basis or Basis(), sized=sized), options)


def case_of(record: Record, basis: Basis, *, sized: bool = True) -> Case:
    """The case that a row describes."""
    design = design_cells.design_of(record, sized=sized)
    if sized and (design.bars or design.profile or not design.tube):
        design.section()  # refuses steel that is missing or does not fit
    require_length(record["L"])
    if gammas := {name: record[name] for name in FACTORS if name in record}:
        basis = basis.with_factors(**gammas)
    loads, remarks = loads_of(record)
    name = record.get("case", "")
    return Case(record.row, record["id"], name, design, record["L"], basis, loads, remarks)


def loads_of(record: Record) -> tuple[Loads, tuple[str, ...]]:
    """The loads of a row, and what had to be assumed about them."""
    given = {}
    for column, name in LOAD_NAMES.items():
        if column in record:
            given[name] = record[column]
            if not abs(record[column]) < _LARGEST_LOAD:
                raise InputError(f"{column} is too large to be a load")
    remarks = []
    if record["N_Ed"] < 0:
        remarks.append("Compression is positive: is the sign of N_Ed meant?")
    elif given.get("phi_t") and "N_G_Ed" not in given:
        given["N_G_Ed"] = given["N_Ed"]
        remarks.append("N_G_Ed is not given, so all of N_Ed is taken as permanent.")
    elif given.get("N_G_Ed") and "phi_t" not in given:
        remarks.append("phi_t is not given, so creep is left out.")
    answer = record.get("moment_from_axial", "no")
    if answer.lower() not in _ANSWERS:
        raise InputError(f"moment_from_axial = {answer!r}: it must be yes or no")
    return Loads(**given, moment_from_axial=_ANSWERS[answer.lower()]), tuple(remarks)
