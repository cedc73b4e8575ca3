"""`cft validate`: test/prediction for each method over the test database."""

import argparse
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from cftlib.experiments.database import CREDIT, changed_files, load, locate, named_folder
from cftlib.experiments.statistics import GROUPS, SCOPES, stored
from cftlib.experiments.statistics.aggregates import FEWEST, Summary
from cftlib.methods import METHODS, method
from cftlib.workbook.output import FORMATS, progress, say, write_rows

_FIGURES = ("n", "mean", "cov", "fractile", "unsafe")
_Summaries = Mapping[str, Mapping[str, Mapping[str, Sequence]]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Where the figures come from, and which of them to print."""
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "--database",
        nargs="?",
        const="",
        metavar="FOLDER",
        help="compute from these files, or with no FOLDER from the fetched ones "
        "(default: CFT_TEST_DATABASE if it is set, else the stored figures)",
    )
    source.add_argument("--stored", action="store_true", help="print the stored figures")
    parser.add_argument(
        "--method", action="append", help="repeat, or join with commas; default: all"
    )
    parser.add_argument(
        "--group",
        action="append",
        choices=GROUPS,
        metavar="GROUP",
        help=f"one of: {', '.join(GROUPS)}",
    )
    parser.add_argument(
        "--scope",
        action="append",
        choices=SCOPES,
        help="the tests inside or outside each method's scope; default: all",
    )
    parser.add_argument("--format", choices=FORMATS, default="table", help="default: table")


def run(args: argparse.Namespace) -> int:
    """Print one row for each method, group and scope."""
    asked = ",".join(args.method or METHODS).split(",")
    names = list(METHODS) if "all" in asked else [method(name.strip()).name for name in asked]
    if args.stored or (args.database is None and named_folder() is None):
        say("Stored figures. To compute them, run `cft data fetch` and add --database.")
        summaries = stored("methods")["summaries"]
    else:
        summaries = _compute(locate(args.database), names)
    rows = [
        {"method": name, "group": group, "scope": scope} | _figures(found)
        for name in names
        for group in args.group or GROUPS
        for scope in args.scope or ["all"]
        if (found := summaries[name].get(group, {}).get(scope))
    ]
    write_rows(sys.stdout, args.format, ("method", "group", "scope", *_FIGURES), rows)
    say(
        "Figures are of test/prediction: 5% of tests are below the fractile, and the unsafe share "
        f"is below 1.\nGroups of fewer than {FEWEST} tests are not shown. For filled columns, best "
        f"is judged on series that it was not fitted to.\nTests: {CREDIT}."
    )
    return 0


def _figures(found: Sequence) -> dict[str, float]:
    return {name: round(getattr(Summary(*found), name), 3) for name in _FIGURES}


def _compute(folder: Path, names: Sequence[str]) -> _Summaries:
    # Imported here to keep SciPy out of the quick path.
    from cftlib.experiments.statistics.compare import summaries
    from cftlib.experiments.statistics.trial import Trial

    database = load(folder)
    used, left_out = len(database.records), len(database.left_out)
    say(f"{folder}: {used} rows used, {left_out} left out (`cft data check` says why)")
    if changed := changed_files(folder):
        say(f"Not the pinned version: {', '.join(changed)}")
    trial = Trial(database)
    return {name: summaries(trial, name) for name in progress(names, len(names), "method")}
