"""What the commands return and raise."""

from __future__ import annotations

import csv
import html
import io
import os
import warnings
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core

BAD_INPUT, NOT_REACHED = 2, 3


class InputError(ValueError):
    """Input that is invalid, or that the command cannot model.

    `result` has what the other cases of an array or a batch gave, and is otherwise None.
    """

    result: Result | None = None


class NotReached(RuntimeError):
    """The accuracy asked for was not reached. `result` is the best so far, or None."""

    result: Result | None = None


class SliplineWarning(UserWarning):
    """Input that is valid but probably not meant, such as φ in radians."""


class Record(dict[str, Any]):
    """A dict whose keys are attributes too."""

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(f"no {key!r}; the keys are {', '.join(self)}") from None

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self]


class Result:
    """A command's answer. Its attributes are the keys of the command's JSON."""

    def __init__(self, outcome: _core.Outcome) -> None:
        self._outcome = outcome

    @cached_property
    def _values(self) -> dict[str, Any]:
        return self._outcome.values(Record) if self._outcome.has_answer else Record()

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        return getattr(self._values, key) if key not in self._values else self._values[key]

    def __getitem__(self, key: Any) -> Any:
        return self._values[key]

    def __dir__(self) -> Iterable[str]:
        return [*super().__dir__(), *self._values]

    def __repr__(self) -> str:
        return (
            self._outcome.text() if self._outcome.has_answer else self._outcome.message
        ).rstrip()

    def to_dict(self) -> dict[str, Any]:
        """The object that `--json` prints."""
        return dict(self._values)

    @cached_property
    def figure(self) -> str | None:
        """The figure as SVG, or None if the command draws none."""
        return self._outcome.figure() if self._outcome.has_answer else None

    @cached_property
    def fields(self) -> Record:
        """The fields as NumPy arrays, under the names of their VTK files.

        Each has `points`, its own arrays such as `stress` and `velocity`, and cells: cell i is
        `connectivity[offsets[i]:offsets[i + 1]]`.
        """
        found = self._outcome.fields() if self._outcome.has_answer else {}
        return Record({name: Record(arrays) for name, arrays in found.items()})

    def save(self, folder: str | os.PathLike[str]) -> None:
        """Writes what `--out` writes."""
        if not self._outcome.has_answer:
            raise InputError(f"there is no answer to save: {self._outcome.message}")
        report_failures([self._outcome.save(os.fsencode(folder))], None, stacklevel=3)

    def _repr_svg_(self) -> str | None:
        return self.figure

    def _repr_html_(self) -> str:
        # The text comes too, since it says what kind of number this is and what was assumed.
        return f"{self.figure or ''}<pre>{html.escape(repr(self))}</pre>"


def stacked(values: Sequence[Any]) -> NDArray[Any]:
    """Numbers as floats with NaN for None, and anything ragged as objects."""
    kinds = {type(value) for value in values}
    if kinds in ({bool}, {str}, {int}):
        return np.array(values)
    if kinds <= {int, float, type(None)}:
        return np.array(values, dtype=float)
    return np.fromiter(values, dtype=object, count=len(values))


class Columns(Result):
    """Many answers, with an array for each key."""

    figure = None

    def __repr__(self) -> str:
        return "\n".join(f"{key} = {array!r}" for key, array in self._values.items())

    def save(self, folder: str | os.PathLike[str]) -> None:
        raise InputError("a folder holds one case; solve or pick one, as in result[0].save(folder)")


class Broadcast(Columns):
    """The answers to array arguments. Indexing gives one case's own result."""

    def __init__(self, outcomes: list[_core.Outcome], shape: tuple[int, ...]) -> None:
        self._outcomes = outcomes
        self.shape = shape

    @cached_property
    def _values(self) -> dict[str, Any]:
        cases = [Result(outcome)._values for outcome in self._outcomes]
        keys = dict.fromkeys(key for case in cases for key in case)
        return Record(
            {key: stacked([c.get(key) for c in cases]).reshape(self.shape) for key in keys}
        )

    @cached_property
    def fields(self) -> Record:
        raise InputError("fields belong to one case; pick one, as in result[0].fields")

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return self._values[key]
        chosen = np.arange(len(self._outcomes)).reshape(self.shape)[key]
        if np.ndim(chosen) == 0:
            return Result(self._outcomes[chosen])
        return Broadcast([self._outcomes[i] for i in chosen.flat], chosen.shape)

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[Result]:
        return (self[i] for i in range(len(self)))


def cell_value(cell: str) -> Any:
    try:
        return float(cell)
    except ValueError:
        return {"": None, "true": True, "false": False}.get(cell, cell)


class Batch(Columns):
    """The columns of a batch's CSV."""

    @cached_property
    def _values(self) -> dict[str, Any]:
        header, *rows = csv.reader(io.StringIO(self._outcome.text()))
        return Record(
            {key: stacked([cell_value(row[i]) for row in rows]) for i, key in enumerate(header)}
        )


def report_failures(outcomes: list[_core.Outcome], result: Result | None, stacklevel: int) -> None:
    """Gives the warnings, and raises for the first bad input or else the first lost accuracy."""
    for message in dict.fromkeys(line for outcome in outcomes for line in outcome.warnings):
        warnings.warn(message, SliplineWarning, stacklevel=stacklevel)
    statuses = [outcome.status for outcome in outcomes]
    if max(statuses, default=0) < BAD_INPUT:
        return
    status = BAD_INPUT if BAD_INPUT in statuses else NOT_REACHED
    first = statuses.index(status)
    message = outcomes[first].message
    if isinstance(result, Broadcast):
        index = ", ".join(map(str, np.unravel_index(first, result.shape)))
        message = f"case [{index}]: {message}"
    error: InputError | NotReached = NotReached(message)
    if status == BAD_INPUT:
        error = InputError(message)
    error.result = result
    raise error
