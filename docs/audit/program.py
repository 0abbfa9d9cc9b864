"""What the audit's scripts share: the program, and lists in words."""

import csv
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parent.parent / "build" / "slipline"
Row = dict[str, str]


def output_of(*words: str, statuses: tuple[int, ...] = (0,)) -> str:
    done = subprocess.run([str(PROGRAM), *words], capture_output=True, text=True)
    if done.returncode not in statuses:
        sys.exit(f"{words}: exit status {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def stored(name: str) -> list[Row]:
    with (HERE / "results" / f"{name}.csv").open() as file:
        return list(csv.DictReader(file))


def store(name: str, rows: list[Row]) -> None:
    with (HERE / "results" / f"{name}.csv").open("w") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def listed(items: list[str]) -> str:
    return items[0] if len(items) == 1 else ", ".join(items[:-1]) + " and " + items[-1]
