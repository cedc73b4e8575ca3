"""Time every explorer from control to figure in Chromium, beside the same work in native Python.

python run.py build
python -m benchmarks.explorers [CHAPTER ...]
"""

import argparse
import os
import platform
import shutil
import time
from itertools import groupby
from statistics import median
from threading import Thread
from typing import NamedTuple

import numpy as np
from playwright.sync_api import Locator, sync_playwright

from book.tooling.server import Server
from cftlib import ConvergenceError, InputError
from cftlib.figures.svg import to_svg
from cftlib.interactive import Explorer, Slider, Text
from cftlib.interactive.controls import Control, Setting
from cftlib.results import Table
from tests.browser.contents import CHAPTERS, FOLDER, explorers_on

TARGET = 200  # ms
STOPS = 5

# From the control's event until the frame with the new figure has been painted. With no
# control named, it presses Reset.
MOVE = """async (box, [name, setting]) => {
  const field = box.querySelector(`[data-name=${name}] :is(input, select)`);
  const start = performance.now();
  if (field) {
    field[field.type === "checkbox" ? "checked" : "value"] = setting;
    field.dispatchEvent(new Event("change", { bubbles: true }));
  } else box.querySelector("[data-action=reset]").click();
  const busy = { attributeFilter: ["aria-busy"] };
  await new Promise((done) => new MutationObserver(done).observe(box, busy));
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const status = box.querySelector(".cft-status");
  if (status.dataset.tone === "error") throw new Error(status.textContent);
  return performance.now() - start;
}"""


class Move(NamedTuple):
    name: str
    setting: Setting
    is_slider: bool
    native_ms: float
    ms: float = 0.0


def stops(control: Control) -> list[Setting]:
    """Settings from one end of a control to the other, without repeats or its default."""
    if isinstance(control, Slider):
        steps = round((control.high - control.low) / control.step)
        notches = np.linspace(0, steps, STOPS).round().tolist()
        spread = [min(round(control.low + n * control.step, 9), control.high) for n in notches]
        settings: list[Setting] = [*spread]
    else:
        places = np.linspace(0, len(control.extremes) - 1, STOPS).round().astype(int)
        settings = [control.extremes[place] for place in places]
    return [setting for setting in dict.fromkeys(settings) if setting != control.default]


def native_moves(explorer: Explorer) -> list[Move]:
    """Each stop of each control that is shown at first, unless the library refuses it."""
    to_svg(explorer().figure)
    moves = []
    for name, control in explorer.controls.items():
        if isinstance(control, Text) or not explorer.shows(name, explorer.settings({})):
            continue
        for setting in stops(control):
            start = time.perf_counter()
            try:
                to_svg(explorer(**{name: setting}).figure)
            except (InputError, ConvergenceError):
                continue
            elapsed = 1000 * (time.perf_counter() - start)
            moves.append(Move(name, setting, isinstance(control, Slider), elapsed))
    return moves


def measure(box: Locator, explorer: Explorer) -> tuple[float, list[Move]]:
    """The time to the explorer's first figure, and its moves, made without a pause."""
    planned, moves, resets = native_moves(explorer), [], []
    box.scroll_into_view_if_needed()
    for _, own in groupby(planned, key=lambda move: move.name):
        resets.append(box.evaluate(MOVE, []))
        moves += [move._replace(ms=box.evaluate(MOVE, [move.name, move.setting])) for move in own]
    return resets[0], moves


def row(title: str, moves: list[Move]) -> list[str | int]:
    slowest = max(moves, key=lambda move: move.ms)
    times = median(move.ms for move in moves), median(move.native_ms for move in moves)
    return [title, len(moves), *map(round, times), round(slowest.ms), slowest.name]


def summary(kind: str, moves: list[Move]) -> str:
    times = [move.ms for move in moves]
    return (
        f"{kind}: {sum(ms < TARGET for ms in times)} of {len(times)} moves are under {TARGET} ms; "
        f"median {median(times):.0f} ms, slowest {max(times):.0f} ms."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", nargs="*", type=int, help="default: all")
    parser.add_argument("--chromium", default=os.environ.get("CFT_CHROMIUM", "chromium"))
    args = parser.parse_args()
    pages = {n: page for n, page in enumerate(CHAPTERS, 1) if n in (args.chapters or [n])}
    rows, starts, all_moves = [], [], []
    with Server(FOLDER, 0) as server, sync_playwright() as playwright:
        server.server_activate()
        Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=shutil.which(args.chromium))
        for number, name in pages.items():
            with browser.new_page() as page:
                page.goto(f"{server.url}{name}.html")
                page.evaluate("async () => { await window.MathJax?.startup?.promise }")
                for index, explorer in enumerate(explorers_on(name)):
                    key = explorer.function.__name__
                    first, moves = measure(page.locator(f"#explorer-{key}"), explorer)
                    starts += [] if index else [first / 1000]
                    rows.append(row(f"{number} {key}", moves))
                    all_moves += moves
        versions = f"Chromium {browser.version}, Python {platform.python_version()}"
        server.shutdown()
    print(f"{versions}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    header = "Explorer", "Moves", "Median (ms)", "Native (ms)", "Slowest (ms)", "Its control"
    print(Table(header, rows))
    for kind, is_slider in (("Sliders", True), ("Menus and switches", False)):
        if moves := [move for move in all_moves if move.is_slider == is_slider]:
            print(summary(kind, moves))
    print(f"First figure of a page, with nothing cached: median {median(starts):.1f} s.")


if __name__ == "__main__":
    main()
