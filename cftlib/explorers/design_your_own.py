"""The explorer of chapter 23: any supported column under any load cases."""

from collections.abc import Sequence
from typing import Any

from cftlib import kN
from cftlib.figures.design_your_own import column_figure
from cftlib.interactive import Choice, Download, Slider, Text, Toggle, Upload, View, explorer
from cftlib.materials import CONCRETE_CLASSES, STEEL_GRADES
from cftlib.results import Table
from cftlib.sections import catalogue
from cftlib.workbook import form, report
from cftlib.workbook.checking import (
    Outcome,
    check_cases,
    numbered_results,
    utilisation_text,
    verdict_word,
)
from cftlib.workbook.form import CIRCULAR, ENCASED, ENCASED_ROUND, OWN_FACTORS, PARTIAL, RECTANGULAR
from cftlib.workbook.schedule import FACTOR_SETS, Case
from cftlib.workbook.sizing import lightest

LOADS = """\
case, N_Ed, My_top, My_bottom, Mz_top, N_G_Ed, phi_t
full, 3300, 60, -30, 0, 2025, 0.5
uneven, 2900, 190, -95, 30, 2025, 0.5"""

_PROFILES = [str(shape) for family in ("HEA", "HEB", "HEM") for shape in catalogue(family)]
_STEELS = [grade for grade in STEEL_GRADES if grade.startswith("S")]


def _shown(**when: object) -> dict[str, Any]:
    """The arguments of a control of the section that only some choices need."""
    return {"group": "Section", "when": when}


_SECTION = _shown()
_ROUND = _shown(shape=(CIRCULAR, ENCASED_ROUND))
_BOX = _shown(shape=(RECTANGULAR, ENCASED))
_TUBE = _shown(shape=(CIRCULAR, RECTANGULAR))
_BOX_TUBE = _shown(shape=RECTANGULAR)
_OWN_CORNERS = _shown(shape=RECTANGULAR, hot_finished=False)
_NO_TUBE = _shown(shape=(ENCASED, ENCASED_ROUND, PARTIAL))
_BARS = _shown(with_bars=True)
_OWN: dict[str, Any] = {"step": 0.05, "group": "Materials", "when": {"factors": OWN_FACTORS}}
_OWN_WITH_BARS: dict[str, Any] = _OWN | {"when": {"factors": OWN_FACTORS, "with_bars": True}}


@explorer(
    "Design your own column",
    alt="The cross-section to scale, and the interaction diagrams about y and z with a point for "
    "each load case.",
    upload=Upload("Open a case", form.settings_of, accept=".csv,.tsv,.txt"),
    shape=Choice("Type", (CIRCULAR, RECTANGULAR, ENCASED, ENCASED_ROUND, PARTIAL), **_SECTION),
    D=Slider("Diameter D", 80, 1200, 355.6, step=0.1, unit="mm", **_ROUND),
    H=Slider("Depth H", 80, 1200, 350, step=10, unit="mm", **_BOX),
    B=Slider("Width B", 80, 1200, 350, step=10, unit="mm", **_BOX),
    t=Slider("Wall t", 2, 35, 6.3, step=0.1, unit="mm", **_TUBE),
    hot_finished=Toggle("Hot-finished corners", True, **_BOX_TUBE),
    r_out=Slider("Outer corner radius", 0, 100, 16, step=1, unit="mm", **_OWN_CORNERS),
    inner=Choice("I-section inside", ("none", *_PROFILES), **_TUBE),
    profile=Choice("I-section", _PROFILES, "HEB 200", **_NO_TUBE),
    with_bars=Toggle("Bars of B500", False, **_SECTION),
    n_bars=Slider("Number of bars", 4, 32, 8, step=2, whole=True, **_BARS),
    bar_dia=Slider("Bar diameter", 8, 40, 16, step=1, unit="mm", **_BARS),
    bar_cover=Slider("Clear cover to the bars", 10, 100, 30, step=5, unit="mm", **_BARS),
    steel=Choice("Steel", _STEELS, "S355", group="Materials"),
    concrete=Choice("Concrete", tuple(CONCRETE_CLASSES), "C30/37", group="Materials"),
    factors=Choice("Partial factors", (*FACTOR_SETS, OWN_FACTORS), group="Materials"),
    gamma_a=Slider("γ_a", 1, 3, 1.0, **_OWN),
    gamma_c=Slider("γ_c", 1, 3, 1.5, **_OWN),
    gamma_s=Slider("γ_s", 1, 3, 1.15, **_OWN_WITH_BARS),
    name=Text("Name", "C1", max_length=200, group="Column"),
    L=Slider("Length L", 0.5, 20, 4.5, step=0.1, unit="m", group="Column"),
    loads=Text(
        "Load cases, in kN and kNm",
        LOADS,
        lines=5,
        help="One line for each case, or paste cells from a spreadsheet. You may add the columns "
        "Mz_bottom, Vy_Ed, Vz_Ed, My_span and Mz_span.",
        max_length=4000,
        group="Column",
    ),
    find=Toggle("Find the lightest catalogue section", False, group="Column"),
)
def designer(**settings: Any) -> View:
    """Every check of the column under each of its load cases."""
    cases, notes = form.cases_of(settings)
    outcomes = list(check_cases(cases))
    worst = max(outcomes, key=lambda outcome: outcome.severity)
    section, values = worst.member.section, worst.result.values
    figures = {
        "Verdict": verdict_word(worst.result),
        "Utilisation": utilisation_text(worst.governing.utilisation),
        "Governed by": f"{worst.governing.name}, case {outcomes.index(worst) + 1}",
        "N_pl,Rd (kN)": values["N_pl_Rd"] / kN,
        "Greatest λ̄": max(values["lambda_y"], values["lambda_z"]),
        "Steel (kg/m)": section.steel_mass,
    }
    remarks = [text for o in outcomes for text in (*o.objections, *o.case.remarks, *o.result.notes)]
    if worst.governing is not worst.result.governing:
        remarks.insert(0, "The utilisation understates the overload: a worse check has no ratio.")
    if settings["find"]:
        figures["Lightest that passes"], reason = _lightest(cases)
        remarks += reason

    def calculation() -> str:
        return report.to_html(report.calculation(outcomes, notes=notes))

    downloads = (
        Download("Save the case", "column.csv", lambda: form.save(settings)),
        Download("Download the calculation", "calculation.html", calculation),
    )
    remarks = list(dict.fromkeys([*remarks, *notes]))
    figure = column_figure(section, numbered_results(outcomes))
    return View(figure, figures, remarks, _checks(outcomes, worst), downloads)


def _lightest(cases: Sequence[Case]) -> tuple[str, list[str]]:
    section, _, reason = lightest(cases)
    if section is None:
        return "none", [reason]
    return f"{section.tube or section.profile}, {section.steel_mass:.1f} kg/m", []


def _checks(outcomes: Sequence[Outcome], worst: Outcome) -> Table:
    rows = [
        (
            f"{number}: {outcome.case.name}" if outcome.case.name else f"{number}",
            check.name,
            f"§{check.clause}",
            utilisation_text(check.utilisation),
            ("passes" if check.ok else "fails") + " ◀ governs" * (check is worst.governing),
        )
        for number, outcome in enumerate(outcomes, 1)
        for check in outcome.result.checks
    ]
    return Table(("Case", "Check", "Clause", "Utilisation", "Verdict"), rows)
