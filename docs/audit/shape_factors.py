"""N_γ, N_q and N_c of rectangles on sand, and the shape factors that they give."""

import csv
import functools
import math
import tempfile
from collections.abc import Callable
from pathlib import Path

from figures import Series, draw_grid
from program import Row, listed, output_of, store, stored

NAME = "shape-factors"
ANGLES = ["20", "25", "30", "35", "40", "45"]
LENGTHS = ["1", "2", "4"]
# Under a footing 1 m wide, each of these makes q_u the factor itself.
TERMS = {"N_γ": {"gamma": "2"}, "N_q": {"surcharge": "1"}, "N_c": {"c": "1"}}
# No mesh reaches the gap, so the size ends each search, whatever the computer's speed.
SEARCH = ["--gap=1%", "--time-limit=1h"]
ELEMENTS = {"N_γ": "3200", "N_q": "2200", "N_c": "2200"}
GAP_NOT_REACHED = 3
# The formulas whose shape factors are meant for any friction.
METHODS = ["terzaghi", "meyerhof", "hansen", "vesic", "eurocode7", "aij-practical", "mlit-1113"]


def batch(command: str, term: str, length: str | None, *flags: str) -> list[Row]:
    """At every angle; for a strip if there is no length."""
    shape = ["--shape=rectangle", f"--length={length}"] if length else []
    soil = [f"--{key}={value}" for key, value in TERMS[term].items()]
    with tempfile.TemporaryDirectory() as folder:
        (table := Path(folder) / "angles.csv").write_text("\n".join(["phi", *ANGLES, ""]))
        words = [command, "--batch", str(table), "--width=1", *shape, *soil, *flags]
        text = output_of(*words, statuses=(0, GAP_NOT_REACHED))
    return list(csv.DictReader(text.splitlines()))


def solve() -> None:
    rows = [
        {"term": term, "L/B": length} | {key: row[key] for key in ("phi", "lower", "upper")}
        for term in TERMS
        for length in LENGTHS
        for row in batch("bounds", term, length, *SEARCH, f"--max-elements={ELEMENTS[term]}")
    ]
    store(NAME, rows)


def brackets(term: str, length: str) -> dict[str, tuple[float, float]]:
    rows = [row for row in stored(NAME) if (row["term"], row["L/B"]) == (term, length)]
    return {row["phi"]: (float(row["lower"]), float(row["upper"])) for row in rows}


@functools.cache
def formulas(term: str, length: str | None) -> dict[tuple[str, str], Row]:
    return {(row["method"], row["phi"]): row for row in batch("footing", term, length)}


def of_strip(term: str, phi: str) -> float:
    return float(formulas(term, None)[METHODS[0], phi]["q_exact"])


def factors(term: str, length: str) -> Series:
    """The truth over the strip's exact value, and each formula over its own strip."""

    def factor(method: str, phi: str) -> float:
        pad, strip = (formulas(term, side)[method, phi]["q_u"] for side in (length, None))
        return float(pad) / float(strip)

    truth = Series(brackets(term, length), {}).over({phi: of_strip(term, phi) for phi in ANGLES})
    return Series(truth.brackets, {m: {phi: factor(m, phi) for phi in ANGLES} for m in METHODS})


def rounded(value: float, towards: Callable[[float], int]) -> str:
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return f"{towards(value / step) * step:.{max(0, -round(math.log10(step)))}f}"


def table() -> str:
    lines = ["| | L/B | " + " | ".join(f"{phi}°" for phi in ANGLES) + " |"]
    lines.append("|---" * (2 + len(ANGLES)) + "|")
    for term in TERMS:
        for length in LENGTHS:
            cells = [
                f"{rounded(lower, math.floor)}–{rounded(upper, math.ceil)}"
                for lower, upper in brackets(term, length).values()
            ]
            lines.append(f"| {term if length == LENGTHS[0] else ''} | {length} | ")
            lines[-1] += " | ".join(cells) + " |"
        exact = " | ".join(rounded(of_strip(term, phi), round) for phi in ANGLES)
        lines.append(f"| | strip | {exact} |")
    return "\n".join(lines)


def verdict(term: str, is_high: bool) -> str:
    """Who lies beyond the band, in how many cases, and by how much at most, rounded down."""
    found: dict[tuple[int, int], list[str]] = {}
    for method in METHODS:
        errors = []
        for series in (factors(term, length) for length in LENGTHS):
            for phi, (lower, upper) in series.brackets.items():
                value = series.formulas[method][phi]
                errors.append(value / upper - 1 if is_high else 1 - value / lower)
        if count := sum(error > 0 for error in errors):
            found.setdefault((math.floor(100 * max(errors)), count), []).append(f"`{method}`")
    parts = [
        f"{listed(methods)} in {count} ({f'{percent}%' if percent else 'under 1%'})"
        for (percent, count), methods in sorted(found.items(), reverse=True)
    ]
    return "; ".join(parts)


def sentences() -> list[str]:
    return [
        f"The factor on {term} is too {side} for: {found}."
        for term in TERMS
        for side in ("high", "low")
        if (found := verdict(term, side == "high"))
    ]


def draw(path: Path) -> None:
    panels = {
        f"factor on {term}": {f"L/B = {length}": factors(term, length) for length in LENGTHS}
        for term in TERMS
    }
    draw_grid(panels, "φ (°)", path)
