"""The Python side of the site: each request from a page is a function here.

Pyodide calls `respond` in a web worker. An explorer or exercise is named by its address,
"module:name", which the build wrote into the page.
"""

import base64
import importlib
import json
from collections.abc import Callable
from typing import Any

from cftlib.interactive.exercises import Numeric
from cftlib.interactive.explorers import Explorer
from cftlib.interactive.marking import mark_number
from cftlib.interactive.readout import readout_html
from cftlib.validation import ConvergenceError, InputError

Reply = dict[str, Any]


def address_of(item: Explorer | Numeric) -> str:
    """Where Pyodide will find a declaration."""
    return f"{item.function.__module__}:{item.function.__name__}"


def declaration_at(address: str) -> Any:
    """The explorer or exercise at an address."""
    module, name = address.split(":")
    return getattr(importlib.import_module(module), name)


def respond(request: str) -> str:
    """Answer a request in JSON. The library's refusals become ``{"error": message}``."""
    arguments = json.loads(request)
    action = _ACTIONS[arguments.pop("action")]
    item = declaration_at(arguments.pop("address"))
    try:
        reply = action(item, **arguments)
    except (InputError, ConvergenceError) as error:
        reply = {"error": str(error)}
    return json.dumps(reply)


def prepare() -> None:
    """Use the wait for the next move: free the last figure, and make a blank one like it."""
    from cftlib.figures.spare import SPARE

    SPARE.prepare()


def _draw(explorer: Explorer, settings: dict[str, Any], narrow: bool) -> Reply:
    from cftlib.figures.svg import to_svg  # Matplotlib is fetched for explorers alone

    view = explorer(**settings)
    return {
        "svg": to_svg(view.figure, narrow=narrow),
        "readout": readout_html(view),
        "downloads": [download.label for download in view.downloads],
    }


def _download(explorer: Explorer, settings: dict[str, Any], label: str) -> Reply:
    download = explorer(**settings).download(label)
    return {"filename": download.filename, "data": base64.b64encode(download.data()).decode()}


def _open(explorer: Explorer, data: str) -> Reply:
    return {"settings": explorer.open(base64.b64decode(data))}


def _mark(exercise: Numeric, seed: int, typed: str) -> Reply:
    from cftlib.interactive.prose import to_html  # spares explorers the Markdown parser

    mark = mark_number(exercise, exercise.problem(seed), typed)
    return {"correct": mark.correct, "feedback": to_html(mark.feedback)}


def _renew(exercise: Numeric, seed: int) -> Reply:
    from cftlib.interactive.prose import to_html

    seed = exercise.next_seed(seed)
    problem = exercise.problem(seed)
    return {
        "seed": seed,
        "question": to_html(problem.question),
        "solution": to_html(problem.solution),
    }


_ACTIONS: dict[str, Callable[..., Reply]] = {
    "draw": _draw,
    "download": _download,
    "open": _open,
    "mark": _mark,
    "renew": _renew,
}
