"""One column as the controls of chapter 23 hold it, and its passage to and from a schedule."""

import io
import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from cftlib import kN, kNm
from cftlib.materials import CONCRETE_CLASSES, STEEL_GRADES
from cftlib.sections import RectangularTube
from cftlib.validation import InputError
from cftlib.workbook.checking import check_cases
from cftlib.workbook.output import write_rows
from cftlib.workbook.reading import Options, Record, read_rows
from cftlib.workbook.reading.header import FORMAT_LINE
from cftlib.workbook.schedule import (
    FACTOR_SETS,
    FACTORS,
    LOAD_FIELDS,
    LOAD_NAMES,
    Basis,
    Case,
    case_of,
    loads_of,
    read_schedule,
)

Settings = Mapping[str, Any]

CIRCULAR, RECTANGULAR = "circular tube", "rectangular tube"
ENCASED, ENCASED_ROUND, PARTIAL = "encased, rectangular", "encased, circular", "partially encased"
OWN_FACTORS = "own"
_SCALES = {field.name: {"kN": kN, "kNm": kNm}.get(field.unit or "", 1) for field in LOAD_FIELDS}
_COMMAND_LINE_ADVICE = re.compile(r", or [a-z ]+ with --.*")


def cases_of(settings: Settings) -> tuple[list[Case], tuple[str, ...]]:
    """A case for each line of the load table, and the reader's notes on that table."""
    try:
        loads = read_rows(settings["loads"].encode(errors="replace"), LOAD_FIELDS, _sound_loads)
    except InputError as error:
        raise _for_the_page("Load cases", error) from None
    records, cells = list(loads), _cells(settings)
    for record in records:
        record.update(cells)
    return [case_of(record, Basis()) for record in records], loads.notes


def save(settings: Settings) -> bytes:
    """The column as a schedule that `cft check`, a spreadsheet and `settings_of` can all open."""
    cells = _cells(settings)
    rows = [cells | row for row in _load_rows(cases_of(settings)[0])]
    return f"{FORMAT_LINE}\n{_csv(rows)}".encode("utf-8-sig")


def settings_of(data: bytes) -> dict[str, Any]:
    """The controls' values for a schedule of one column, which they must express exactly."""
    if data.startswith(b"PK"):
        raise InputError("This page opens CSV files. Save the sheet as CSV UTF-8, or use cft check")
    try:
        # No code page is guessed, since the page has nowhere to say which.
        cases = list(read_schedule(data, options=Options(encoding="utf-8")))
    except InputError as error:
        raise _for_the_page("The file was not opened", error) from None
    if len({case.id for case in cases}) > 1:
        raise InputError("This schedule has several columns and the page takes one: use cft check")
    settings = _describe(cases[0]) | {"loads": _csv(_load_rows(cases))}
    if not _same_results(cases, cases_of(settings)[0]):
        raise _beyond_the_page("a value")
    return settings


def _for_the_page(subject: str, error: InputError) -> InputError:
    """The reader's message, without the options that only `cft` has."""
    return InputError(f"{subject}: {_COMMAND_LINE_ADVICE.sub('', str(error))}")


def _sound_loads(record: Record) -> Record:
    loads_of(record)
    return record


def _cells(settings: Settings) -> dict[str, Any]:
    """The cells of a schedule that all the column's load cases share."""
    cells = {"id": settings["name"].strip() or "column", **_shape_cells(settings)}
    cells |= {name: settings[name] for name in ("steel", "concrete")}
    if settings["with_bars"]:
        cells |= {name: settings[name] for name in ("n_bars", "bar_dia", "bar_cover")}
    named = FACTOR_SETS.get(settings["factors"])
    gammas = {name: getattr(named, name) if named else settings[name] for name in FACTORS}
    return cells | {"L": 1e3 * settings["L"]} | gammas


def _shape_cells(settings: Settings) -> dict[str, Any]:
    def sizes(*names: str) -> dict[str, Any]:
        return {name: settings[name] for name in names}

    shape = settings["shape"]
    if shape == PARTIAL:
        return {"shape": PARTIAL, **sizes("profile")}
    if shape in (ENCASED, ENCASED_ROUND):
        return {"shape": "encased", **sizes("profile", *("HB" if shape == ENCASED else "D"))}
    inner = {} if settings["inner"] == "none" else {"profile": settings["inner"]}
    if shape == CIRCULAR:
        return {"shape": "circular", **sizes("D", "t"), **inner}
    if settings["hot_finished"]:
        return {"shape": "rectangular", "section": _box_name(*sizes(*"HBt").values()), **inner}
    return {"shape": "rectangular", **sizes("H", "B", "t", "r_out"), **inner}


def _box_name(H: float, B: float, t: float) -> str:
    return f"{'SHS' if H == B else 'RHS'} {H:g}x{B:g}x{t:g}"


def _load_rows(cases: Sequence[Case]) -> list[dict[str, Any]]:
    """The loads in kN and kNm, in the columns that any case uses."""
    used = [
        column
        for column, name in LOAD_NAMES.items()
        if any(getattr(case.loads, name) for case in cases)
    ]
    # Left out, N_G_Ed would be taken as the whole load.
    columns = dict.fromkeys(["N_Ed", "My_top", *used, *["N_G_Ed"] * ("phi_t" in used)])
    any_follow = any(case.loads.moment_from_axial for case in cases)
    return [
        {"case": case.name}
        | {column: getattr(case.loads, LOAD_NAMES[column]) / _SCALES[column] for column in columns}
        | ({"moment_from_axial": case.loads.moment_from_axial} if any_follow else {})
        for case in cases
    ]


def _csv(rows: Sequence[Mapping[str, Any]]) -> str:
    text = io.StringIO()
    write_rows(text, "csv", list(rows[0]), rows)
    return text.getvalue()


def _describe(case: Case) -> dict[str, Any]:
    design, section, factors = case.design, case.design.section(), case.basis.factors
    settings: dict[str, Any] = {
        "name": case.id,
        "steel": _name_for(design.steel.f_y, STEEL_GRADES, "a yield strength"),
        "concrete": _name_for(design.concrete.f_ck, CONCRETE_CLASSES, "a concrete strength"),
        "with_bars": design.bars is not None,
        "L": case.L / 1e3,
        "factors": next((name for name, f in FACTOR_SETS.items() if f == factors), OWN_FACTORS),
        **{name: getattr(factors, name) for name in FACTORS},
    }
    if bars := design.bars:
        settings |= {"n_bars": bars.count, "bar_dia": bars.diameter, "bar_cover": bars.cover}
    if design.shape != PARTIAL:
        settings |= {"D": section.H} if section.is_circular else {"H": section.H, "B": section.B}
    if design.profile and not design.profile.name:
        raise _beyond_the_page("a welded I-section")
    if (tube := design.tube) is None:
        encased = ENCASED_ROUND if section.is_circular else ENCASED
        shape = PARTIAL if design.shape == PARTIAL else encased
        return settings | {"shape": shape, "profile": str(design.profile)}
    settings |= {"shape": CIRCULAR, "t": tube.t, "inner": str(design.profile or "none")}
    if isinstance(tube, RectangularTube):
        hot_finished = tube.r_in is not None  # only a named tube has its own inner radius
        settings |= {"shape": RECTANGULAR, "hot_finished": hot_finished, "r_out": tube.r_out}
    return settings


def _name_for(strength: float, grades: Mapping[str, float], what: str) -> str:
    for name, nominal in grades.items():
        if nominal == strength:
            return name
    raise _beyond_the_page(what)


def _beyond_the_page(what: str) -> InputError:
    return InputError(f"This schedule has {what} that the controls cannot take: use cft check")


def _same_results(these: Sequence[Case], those: Sequence[Case]) -> bool:
    return all(
        math.isclose(value, other.result.values[name], rel_tol=1e-7)
        for one, other in zip(check_cases(these), check_cases(those), strict=True)
        for name, value in one.result.values.items()
    )
