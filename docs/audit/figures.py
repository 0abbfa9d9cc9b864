"""The audit's figures: the bracket as a band, and each formula as a line."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

# A formula that repeats another's line still shows through its dashes.
STYLES = {
    "terzaghi": ("#e69f00", "-"),
    "terzaghi-local": ("#e69f00", ":"),
    "meyerhof": ("#009e73", "-"),
    "meyerhof-1951": ("#005c43", ":"),
    "hansen": ("#0072b2", "-"),
    "vesic": ("#d55e00", "--"),
    "eurocode7": ("#cc79a7", "-."),
    "aij-practical": ("#56b4e9", "--"),
    "mlit-1113": ("#000000", ":"),
    "api-2geo": ("#7a3e9d", ":"),
    "load-spread": ("#0072b2", "-"),
    "meyerhof-hanna": ("#009e73", "--"),
    "bre470": ("#d55e00", "-."),
}
BAND = {"color": "#bbbbbb", "label": "verified bracket", "linewidth": 1}
RATIO = "formula / middle of the bracket"


@dataclass
class Series:
    """Pressures by case."""

    brackets: dict[str, tuple[float, float]]
    formulas: dict[str, dict[str, float]]

    def over(self, divisors: dict[str, float]) -> "Series":
        return Series(
            {
                c: (low / divisors[c], high / divisors[c])
                for c, (low, high) in self.brackets.items()
            },
            {m: {c: q / divisors[c] for c, q in qs.items()} for m, qs in self.formulas.items()},
        )

    def ratios(self) -> "Series":
        return self.over({case: sum(ends) / 2 for case, ends in self.brackets.items()})

    def factors(self) -> "Series":
        """Each over its own value in the first case. The band stays a true bracket."""
        first, (least, most) = next(iter(self.brackets.items()))
        return Series(
            {c: (low / most, high / least) for c, (low, high) in self.brackets.items()},
            {m: {c: q / qs[first] for c, q in qs.items()} for m, qs in self.formulas.items()},
        )


def new_figure(rows: int, columns: int, height: float) -> tuple[Any, Any]:
    # Imported late, so that checking the audit needs no matplotlib.
    import matplotlib
    from matplotlib.figure import Figure

    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "audit", "font.size": 9})
    figure = Figure(figsize=(9, height), layout="constrained")
    return figure, figure.subplots(rows, columns, sharex="col", squeeze=False)


def save(figure: Any, path: Path) -> None:
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        axes.grid(color="#eeeeee")
        axes.set_axisbelow(True)
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles))
    figure.get_layout_engine().set(rect=(0, 0, 0.82, 1))
    figure.legend(entries.values(), entries.keys(), loc="center right", frameon=False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def plot(axes: Any, series: Series, scale: float) -> None:
    places = [float(case) * scale for case in series.brackets]
    axes.fill_between(places, *zip(*series.brackets.values()), **BAND)
    for method, values in series.formulas.items():
        colour, dashes = STYLES[method]
        places = [float(case) * scale for case in values]
        axes.plot(places, list(values.values()), dashes, color=colour, label=method, lw=1.2)


def draw_sweeps(panels: list[tuple[str, str, float, Series]], as_factor: bool, path: Path) -> None:
    figure, (top, bottom) = new_figure(2, len(panels), 5.4)
    for above, below, (title, label, scale, series) in zip(top, bottom, panels):
        plot(above, series.factors() if as_factor else series, scale)
        plot(below, series.ratios(), scale)
        above.set_title(title[0].upper() + title[1:])
        below.set_xlabel(label)
    top[0].set_ylabel("correction factor" if as_factor else "collapse pressure (kPa)")
    bottom[0].set_ylabel(RATIO)
    save(figure, path)


def draw_grid(panels: dict[str, dict[str, Series]], label: str, path: Path) -> None:
    """By the names of the rows, and then of the columns."""
    figure, grid = new_figure(len(panels), len(next(iter(panels.values()))), 7.2)
    for row, (name, columns) in zip(grid, panels.items()):
        row[0].set_ylabel(name)
        for axes, top, bottom, (title, series) in zip(row, grid[0], grid[-1], columns.items()):
            plot(axes, series, 1)
            top.set_title(title)
            bottom.set_xlabel(label)
    save(figure, path)


def draw_footings(series: Series, path: Path) -> None:
    figure, ((axes,),) = new_figure(1, 1, 3.6)
    ratios = series.ratios()
    cases = list(ratios.brackets)
    lows, highs = zip(*ratios.brackets.values())
    axes.bar(cases, [high - low for low, high in zip(lows, highs)], 0.8, lows, **BAND)
    for method, values in ratios.formulas.items():
        colour, dashes = STYLES[method]
        middles = [cases.index(case) for case in values]
        sides = [[middle + half for middle in middles] for half in (-0.4, 0.4)]
        axes.hlines(list(values.values()), *sides, colour, dashes, label=method)
    axes.use_sticky_edges = False
    axes.set_ylabel(RATIO)
    save(figure, path)
