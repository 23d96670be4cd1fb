"""``pumplab curve``: show how a file of pump curves is understood, and save its chart."""

import argparse
import io
import re
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pumplab.errors import PumplabError, PumplabWarning
from pumplab.storage import replace_file

if TYPE_CHECKING:
    from pumplab.physics.pumps import Pump
    from pumplab.readers.pump_data import PumpData

_UNITS = {"flow": "m3/h", "head": "m", "efficiency": "fraction", "power": "kW", "npsh": "m"}
_PICTURES = (".png", ".svg", ".pdf")
_MOST_POINTS = 50


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "curve",
        help="show how a pump-curve file is read",
        description="Print the columns, units, points and best efficiency point of each pump in "
        "a CSV, text, xlsx, xls, ods or EPANET file. A unit given here overrules the file's.",
    )
    add = parser.add_argument
    add("file", type=Path, metavar="FILE")
    add("--name", help="only this pump, if the file holds several")
    for what, example in _UNITS.items():
        add(f"--{what}-unit", metavar="UNIT", help=f"such as {example}")
    add(
        "--column",
        action="append",
        type=_column,
        default=[],
        metavar="WHAT=WHICH",
        help="pick a column by header or number, as in head=3; power=none leaves one out",
    )
    add("--sheet", metavar="NAME", help="only this sheet of a workbook")
    add("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    add("--encoding", metavar="NAME", help="such as cp1250")
    add("--fit", metavar="FORM", help="fit the head: quadratic, parabola or power")
    add("--units", type=str.upper, choices=["SI", "US"], default="SI", help="of the results")
    add("--chart", type=Path, metavar="PICTURE", help="save the chart as .png, .svg or .pdf")
    add("--overwrite", action="store_true", help="replace PICTURE if it exists")
    parser.set_defaults(run=run)


def _column(text: str) -> tuple[str, str | int | None]:
    what, _, which = text.partition("=")
    if not which:
        raise argparse.ArgumentTypeError("write it as head=3 or head=HEADER")
    return what, int(which) if which.isdecimal() else None if which.lower() == "none" else which


def run(args: argparse.Namespace) -> None:
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", PumplabWarning)
            _show(args)
    except PumplabError as error:
        raise PumplabError(_with_flags(str(error))) from None
    finally:
        for message in dict.fromkeys(str(warning.message) for warning in caught):
            warnings.warn(_with_flags(message), PumplabWarning, stacklevel=1)


def _with_flags(message: str) -> str:
    """The readers name Python's arguments; here the same things are flags."""
    message = re.sub(
        r"columns=\{(.*?)\}",
        lambda found: " ".join(
            f"--column {what}={which}" for what, which in re.findall(r'"(\w+)": "?(\w+)', found[1])
        ),
        message.replace(", or read them all with pl.read_pumps", ""),
    )
    return re.sub(
        r"(?<!--column )\b(\w+_unit|name|sheet|decimal|encoding|fit)=( ?)",
        lambda found: f"--{found[1].replace('_', '-')} ",
        message,
    )


def _show(args: argparse.Namespace) -> None:
    from pumplab.physics.liquids import COLD_WATER
    from pumplab.readers.columns import checked_units
    from pumplab.readers.layouts import ARGUMENTS, Request
    from pumplab.readers.pump_curves import chosen, make_pump, usable
    from pumplab.readers.sources import read_points
    from pumplab.units import use_units

    chart = args.chart and args.chart.expanduser()
    if chart and chart.suffix.lower() not in _PICTURES:
        raise PumplabError(f"The name given to --chart must end in {', '.join(_PICTURES)}.")
    if chart and chart.exists() and not args.overwrite:
        raise PumplabError(f"{chart} exists. Choose another name, or add --overwrite.")
    use_units(args.units)
    units = checked_units(ARGUMENTS, *(getattr(args, f"{what}_unit") for what in _UNITS))
    asked = Request(units, dict(args.column), args.sheet, args.decimal, args.encoding, COLD_WATER)
    file, pumps = read_points(args.file, asked)
    wanted = [chosen(file, pumps, args.name)] if args.name or chart else usable(pumps)
    made = [make_pump(file, points, args.fit, COLD_WATER) for points in wanted]
    print("\n\n".join(map(_describe, wanted, made)))
    if chart:
        from pumplab.figures.pump_charts import plot

        picture = io.BytesIO()
        figure: Any = plot(made[0]).figure
        figure.savefig(picture, format=chart.suffix[1:].lower(), dpi=200)
        replace_file(chart, picture.getvalue())
        print(f"Saved the chart as {chart}")


def _describe(points: "PumpData", pump: "Pump") -> str:
    from pumplab.physics.curves import WORDS
    from pumplab.units import figures, quantity
    from pumplab.units.definitions import symbol

    def spelled(unit: str) -> str:
        return symbol(quantity(1.0, unit).units)

    lines = [repr(pump)]
    if pump.best_efficiency_point is None:
        lines.append("  best efficiency: the data show no peak")
    for role, (flows, values) in pump.points.items():
        read = points.curves[role]
        count = "1 point" if len(flows) == 1 else f"{len(flows)} points"
        lines.append(
            f"\n  {WORDS[role]}: {count} from {read.values_from} "
            f"in {spelled(read.unit)},\n  against {read.flow_from} in {spelled(read.flow_unit)}"
        )
        values = values.to("%") if role == "efficiency" else values
        lines.append(f"  {symbol(flows.units):>10} {symbol(values.units):>10}")
        shown = zip(flows.magnitude[:_MOST_POINTS], values.magnitude, strict=False)
        lines += [f"  {figures(flow, 5):>10} {figures(value, 5):>10}" for flow, value in shown]
        if len(flows) > _MOST_POINTS:
            lines.append(f"  and {len(flows) - _MOST_POINTS:,} more")
    if points.unused:
        lines.append(f"\n  not used: {points.unused}")
    return "\n".join(lines)
