"""Runs the commands that the manual and the help show, and compares what they print.

In a `console` block, `$ ` starts a command and `...` stands for any text, across lines too.
Numbers must be as printed, unless the block opens with a tolerance, as in `console within=3%`.
Commands run in order in a scratch folder that holds the examples.
Given the folder of an installed manual, it checks only the links there.
"""

import doctest
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
NAMES = subprocess.check_output(["git", "ls-files", "*.md"], cwd=ROOT, text=True).split()
PAGES = [ROOT / name for name in NAMES]
DIGITS = r"(?<![\d.])-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
NUMBER = re.compile(f"({DIGITS})")
# These lines describe the mesh at which refinement stopped, which another machine need not reach.
LINES_OF_ONE_MESH = ("gap ", "failure ")


class Step(NamedTuple):
    command: str
    expected: str
    tolerance: float


def run(command: str, folder: str) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "PATH": f"{ROOT / 'build'}:{os.environ['PATH']}"}
    return subprocess.run(
        command, shell=True, cwd=folder, env=environment, capture_output=True, text=True
    )


def find(piece: str, text: str, start: int, ends: bool, tolerance: float) -> re.Match[str] | None:
    """The first place from `start` where the text reads as the piece, within tolerance."""
    pattern = ""
    shown: list[float] = []
    for line in piece.splitlines(keepends=True):
        for index, part in enumerate(NUMBER.split(line)):
            if index % 2 == 0:
                pattern += " +".join(map(re.escape, re.split(" +", part)))
            elif tolerance == 0:
                pattern += re.escape(part)
            elif line.lstrip().startswith(LINES_OF_ONE_MESH):
                pattern += f"(?:{DIGITS})"
            else:
                pattern += NUMBER.pattern
                shown.append(float(part))
    places = re.compile(pattern + (r"\Z" if ends else ""))
    while found := places.search(text, start):
        pairs = zip(shown, map(float, found.groups()))
        if all(math.isclose(a, b, rel_tol=tolerance) for a, b in pairs):
            return found
        start = found.start() + 1
    return None


def matches(expected: str, printed: str, tolerance: float = 0) -> bool:
    """
    >>> matches("q = 190.1 kPa ...", "q = 191.25 kPa, verified", 0.01)
    True
    >>> matches("q = 190.1 kPa ...", "q = 191.25 kPa, verified")
    False
    >>> matches("... 90.1 kPa", "q = 190.1 kPa", 0.01), matches("q = 1 kPa", "q = 1 kN", 0.01)
    (False, False)
    >>> matches("b ...", "a b c"), matches("... b", "a b c"), matches("... b ...", "a b c")
    (False, False, True)
    """
    text = "\n".join(line.rstrip() for line in printed.strip().splitlines())
    pieces = re.split(r"\s*\.\.\.\s*", expected.strip())
    start = 0
    for index, piece in enumerate(pieces):
        found = find(piece, text, start, index == len(pieces) - 1, tolerance)
        if found is None or (index == 0 and found.start() > 0):
            return False
        start = found.end()
    return True


def documented(page: Path) -> list[Step]:
    fences = r"^```console(?: within=([\d.]+)%)?\n(.*?)^```"
    steps = []
    for percent, block in re.findall(fences, page.read_text(), re.DOTALL | re.MULTILINE):
        for step in ("\n" + block).split("\n$ ")[1:]:
            command, _, expected = step.replace("\\\n", "").partition("\n")
            steps.append(Step(command, expected, float(percent or 0) / 100))
    return steps


def anchors(text: str) -> set[str]:
    """
    >>> sorted(anchors('## The `solve` flag, again\\n| <a id="davis"></a>Davis'))
    ['davis', 'the-solve-flag-again']
    """
    titles = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    of_titles = {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}
    return of_titles | set(re.findall(r'<a id="([^"]+)"', text))


def broken_links(page: Path) -> list[str]:
    faults = []
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target.read_text())):
            faults.append(f"{page}: nothing at {name}#{anchor}")
    return faults


def check_installed(folder: Path) -> int:
    pages = sorted(folder.rglob("*.md"))
    faults = [fault for page in pages for fault in broken_links(page)]
    print(*faults, f"installed docs: {len(pages)} pages, {len(faults)} broken links", sep="\n")
    return 1 if faults or not pages else 0


def main() -> int:
    if doctest.testmod().failed:
        return 1
    faults: list[str] = []
    count = 0
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "examples", Path(folder) / "examples")
        for page in PAGES:
            faults += broken_links(page)
            for command, expected, tolerance in documented(page):
                count += 1
                done = run(command, folder)
                streams = (done.stdout, done.stderr + done.stdout, done.stdout + done.stderr)
                if not any(matches(expected, printed, tolerance) for printed in streams):
                    faults.append(f"{page.name}: $ {command}\n{streams[1]}")
        overview = run("slipline --help", folder).stdout.partition("Subcommands:")[2]
        for name in re.findall(r"^  ([a-z]+) ", overview, re.MULTILINE):
            count += 1
            example = run(f"slipline {name} --help", folder).stdout.partition("Example:")[2]
            done = run(f"set -e\n{example}", folder)
            if done.returncode != 0 or not done.stdout:
                faults.append(f"help of {name}: {example}\n{done.stderr}")
    print(*faults, f"docs: {count - len(faults)} passed, {len(faults)} failed", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(check_installed(Path(sys.argv[1])) if len(sys.argv) > 1 else main())
