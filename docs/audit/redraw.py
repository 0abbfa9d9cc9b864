"""Redraws the audit's figures and sentences from its results.

Each cases/NAME.csv is a table of cases for `slipline audit`, over cases/NAME.toml if there is
one, and results/NAME.csv is what that gave.
"""

import argparse
import csv
import json
import math
import re
import sys
import tempfile
import textwrap
from dataclasses import dataclass
from pathlib import Path

import shape_factors
from figures import Series, draw_sweeps, draw_footings
from program import HERE, Row, listed, output_of, store, stored

PAGE = HERE.parent / "reference/corrections.md"
# The formulas are for a central load, unless a table has its own eccentricity.
JUDGE_ALL = ["--method=all", "--quantity=q_u", "--prove", "--eccentricity=0", "--json"]


@dataclass
class Sweep:
    name: str
    title: str
    symbol: str  # of the batch's first column times `scale`
    scale: float = 1
    unit: str = ""


TOPICS = {
    "shape": [Sweep("shape-clay", "clay", "B/L"), Sweep("shape-sand", "sand", "B/L")],
    "depth": [Sweep("depth-clay", "clay", "D/B"), Sweep("depth-sand", "sand", "D/B")],
    "inclination": [
        Sweep("inclination-clay", "clay", "θ", unit="°"),
        Sweep("inclination-sand", "sand", "θ", unit="°"),
    ],
    "eccentricity": [
        Sweep("eccentricity-clay", "clay", "e/B", 0.5),
        Sweep("eccentricity-sand", "sand", "e/B", 0.5),
    ],
    "water": [
        Sweep("water-surface", "sand, at its surface", "z/B", 0.5),
        Sweep("water-embedded", "sand, at D = B/2", "z/B", 0.5),
    ],
    "layers": [
        Sweep("layers-sand", "sand over clay", "H/B"),
        Sweep("layers-crust", "a crust over clay", "H/B"),
        Sweep("layers-rising", "rising strength", "kB/c", 0.1),
    ],
    "slope": [
        Sweep("slope-clay", "clay", "β", unit="°"),
        Sweep("slope-sand", "sand", "β", unit="°"),
    ],
}
BATCHES = [sweep.name for sweeps in TOPICS.values() for sweep in sweeps] + ["seminar"]
# Each is solved again, at its second row, by --check.
CHECKED = ["depth-clay", "inclination-clay", "layers-crust", "slope-clay"]


def batch_file(name: str) -> Path:
    return HERE / "cases" / f"{name}.csv"


def base_case(name: str) -> list[str]:
    case = batch_file(name).with_suffix(".toml")
    return [str(case)] if case.exists() else []


def solve(name: str, only: slice = slice(None)) -> list[Row]:
    """A row for each case and formula that applies to it, as `audit` judges it."""
    heading, *lines = batch_file(name).read_text().splitlines()
    flags = [f"--case={case}" for case in base_case(name)] + JUDGE_ALL
    rows = []
    for line in lines[only]:
        with tempfile.TemporaryDirectory() as folder:
            (table := Path(folder) / "row.csv").write_text(f"{heading}\n{line}\n")
            judged = json.loads(output_of("audit", str(table), *flags))["rows"]
        rows += [
            {heading.split(",")[0]: line.split(",")[0], "method": row["label"]}
            | {"q_u": f"{row['value']:.6g}"}
            | {key: f"{row[key]:.6g}" for key in ("lower", "upper", "error")}
            | {"verdict": row["verdict"]}
            for row in judged
        ]
    return rows


def formulas_now(name: str) -> list[list[str]]:
    """The case, the method and q_u, which need no bracket."""
    text = output_of("footing", *base_case(name), "--batch", str(batch_file(name)))
    rows = [row for row in csv.DictReader(text.splitlines()) if row["q_u"]]
    return [[case_of(row), row["method"], f"{float(row['q_u']):.6g}"] for row in rows]


def case_of(row: Row) -> str:
    return next(iter(row.values()))


def series_of(name: str) -> Series:
    rows = stored(name)
    brackets = {case_of(row): (float(row["lower"]), float(row["upper"])) for row in rows}
    formulas: dict[str, dict[str, float]] = {}
    for row in rows:
        formulas.setdefault(row["method"], {})[case_of(row)] = float(row["q_u"])
    # One that applies to the plain case alone has no correction to judge.
    return Series(brackets, {method: qs for method, qs in formulas.items() if len(qs) > 1})


def stretches(sweep: Sweep, cases: list[str], unsafe: list[str]) -> str:
    if len(unsafe) == len(cases):
        return "throughout"
    ordered = sorted(cases, key=float)
    marks = "".join("x" if case in unsafe else " " for case in ordered)
    runs = []
    for run in re.finditer("x+", marks):
        ends = dict.fromkeys([ordered[run.start()], ordered[run.end() - 1]])
        runs.append("–".join(f"{float(end) * sweep.scale:g}" for end in ends) + sweep.unit)
    return f"at {sweep.symbol} = {', '.join(runs)}"


def unsafe_ones(name: str, sweep: Sweep | None = None) -> str:
    """The greatest error is rounded down."""
    series = series_of(name)
    found: dict[tuple[int, str], list[str]] = {}
    for method in series.formulas:
        rows = [row for row in stored(name) if row["method"] == method]
        if errors := {case_of(r): float(r["error"]) for r in rows if r["verdict"] == "unsafe"}:
            unsafe = list(errors)
            where = (
                stretches(sweep, list(series.brackets), unsafe) if sweep else "in " + listed(unsafe)
            )
            key = (math.floor(100 * max(errors.values())), where)
            found.setdefault(key, []).append(f"`{method}`")
    parts = [
        f"{listed(methods)} {where} ({f'{percent}%' if percent else 'under 1%'})"
        for (percent, where), methods in sorted(found.items(), reverse=True)
    ]
    return "; ".join(parts) or "none"


def redrawn(page: str) -> str:
    sentences = {
        topic: [f"Unsafe on {s.title}: {unsafe_ones(s.name, s)}." for s in sweeps]
        for topic, sweeps in TOPICS.items()
    }
    sentences["seminar"] = [f"Unsafe: {unsafe_ones('seminar')}."]
    sentences[shape_factors.NAME] = shape_factors.sentences()
    texts = {
        topic: "\n".join(
            textwrap.fill("- " + line, 100, subsequent_indent="  ", break_on_hyphens=False)
            for line in lines
        )
        for topic, lines in sentences.items()
    }
    for topic, text in (texts | {"rectangles": shape_factors.table()}).items():
        start, end = f"<!-- {topic} -->\n", "<!-- end -->"
        page, count = re.subn(f"{start}.*?{end}", f"{start}{text}\n{end}", page, flags=re.DOTALL)
        if count != 1:
            sys.exit(f"{PAGE.name} needs one {start}")
    return page


def draw() -> None:
    folder = HERE.parent / "figures"
    for topic, sweeps in TOPICS.items():
        panels = [
            (s.title, s.symbol + (f" ({s.unit})" if s.unit else ""), s.scale, series_of(s.name))
            for s in sweeps
        ]
        draw_sweeps(panels, topic != "layers", folder / f"audit-{topic}.svg")
    draw_footings(series_of("seminar"), folder / "audit-seminar.svg")
    shape_factors.draw(folder / "audit-shape-factors.svg")


def faults() -> list[str]:
    found = [] if redrawn(PAGE.read_text()) == PAGE.read_text() else ["the page is out of date"]
    for name in BATCHES:
        formulas = [list(row.values())[:3] for row in stored(name)]
        if formulas_now(name) != formulas:
            found.append(f"{name}: the formulas no longer give the stored results")
    for name in CHECKED:
        row = solve(name, slice(1, 2))[0]
        lower, upper = series_of(name).brackets[case_of(row)]
        if float(row["lower"]) > upper or float(row["upper"]) < lower:
            found.append(f"{name}: {row} misses the stored bracket")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--solve", nargs="*", metavar="NAME", help="solve these batches, or all")
    parser.add_argument("--check", action="store_true", help="only check the page and a few rows")
    arguments = parser.parse_args()
    if arguments.check:
        found = faults()
        print(*found, f"audit: {len(found)} faults", sep="\n")
        return 1 if found else 0
    for name in [*BATCHES, shape_factors.NAME] if arguments.solve == [] else arguments.solve or []:
        if name == shape_factors.NAME:
            shape_factors.solve()
        else:
            store(name, solve(name))
    PAGE.write_text(redrawn(PAGE.read_text()))
    draw()
    return 0


if __name__ == "__main__":
    sys.exit(main())
