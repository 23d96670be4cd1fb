"""Tables of a pump family, whose curves are headed only by a size, a speed or a name.

Their headers are written out in full, as ``200 mm (head) [m]``, before tables are looked for.
"""

import re
from dataclasses import replace

from pumplab.readers.grids import Grid, Row, trimmed
from pumplab.readers.headers import Header, as_unit, read_header
from pumplab.readers.numbers import is_blank, is_number

_CURVES = {"head": "head", "pressure": "head", "npsh_required": "NPSHr"}
_CURVES |= {"efficiency": "efficiency", "power": "power"}
_WIDEST = 100
_SIZE = r"\d[\d.,/ ¼½¾⅛⅜⅝⅞-]{0,8}"
_UNIT = r"(?:(?:mm|in(?:ch(?:es)?)?|rpm|(?:1|u|r|tr)/min|min-1|hz|v)\b\.?|[\"″”])"
_WHEEL = "impeller|imp|diameter|dia|trim|laufrad|rodete|roue|girante|rotor"
_LABEL = re.compile(
    rf"(?:(?:{_WHEEL}|speed|d2?|n)[ .:=_]*)?((?:[ø⌀] ?)?{_SIZE}{_UNIT}"
    rf"|[ø⌀] ?{_SIZE}|(?:pump|curve|model) ?(?:[a-z]|\d{{1,3}}))(?: (?:{_WHEEL})\.?)?"
    r"(?: ?[(\[](.{1,12})[)\]])?",
    re.I,
)


def written_out(sheet: Grid) -> Grid:
    """The sheet with a full header over, or in front of, each curve of a family."""
    rows: list[Row] = []
    for row in sheet.rows:
        if not is_number(row.cells[0]) and len(row.cells) <= _WIDEST:
            before = rows[-1] if rows else Row(0, ())
            if _is_second_line(row, before):
                row = _joined(before, row, rows.pop())
            elif _is_flow_and_labels(row):
                row = _joined(before, row, row)
        rows.append(row)
    for index, row in enumerate(rows[:200]):
        if len(row.cells) <= _WIDEST and (flows := _flows(row)) and _runs_across(row, flows[-1]):
            _write_out_across(rows, index, flows[-1])
    return replace(sheet, rows=rows)


def _runs_across(row: Row, column: int) -> bool:
    """Whether a column has a line of numbers to its right, and nothing else."""
    cells = [cell for cell in row.cells[column + 1 :] if not is_blank(cell)]
    return len(cells) > 1 and all(map(is_number, cells))


def _write_out_across(rows: list[Row], start: int, column: int) -> None:
    """Rows under a row of flows, like ``200 mm, 40, 35`` or a catalog's ``CM 32, H m, 40, 35``."""

    def headed(row: Row, header: str) -> Row:
        return row.with_cells([*[""] * column, header, *row.cells[column + 1 :]])

    over = Header("")
    for index, row in enumerate(rows[start + 1 : 200], start + 1):
        if column and row.text(column):  # An empty cell is part of a merged one.
            over = read_header(row.text(column))
        named = over.role in _CURVES and row.text(0) if column else _LABEL.fullmatch(row.text(0))
        if not (named and _runs_across(row, column)):
            return
        rows[start] = headed(rows[start], rows[start].text(column))
        rows[index] = headed(row, _full(row.text(0), over))


def _flows(row: Row) -> list[int]:
    return [i for i in range(len(row.cells)) if read_header(row.text(i)).role == "flow"]


def _labels(row: Row, flows: list[int]) -> dict[int, str]:
    return {i: row.text(i) for i in range(len(row.cells)) if i not in flows and row.text(i)}


def _is_flow_and_labels(row: Row) -> bool:
    """Whether the row is like ``Flow, 200 mm, 220 mm``."""
    if not any(_LABEL.fullmatch(text) for text in row.filled()):  # the quick test first
        return False
    labels = _labels(row, flows := _flows(row)).values()
    return bool(flows and labels) and all(map(_LABEL.fullmatch, labels))


def _is_second_line(row: Row, top: Row) -> bool:
    """Whether the row names the columns under a merged header such as ``Head (m)``."""
    spanned = not all(map(top.text, range(len(row.cells)))) and not any(map(is_number, top.cells))
    if row.comment or top.comment or not (spanned and (flows := _flows(top))):
        return False
    labels = _labels(row, flows)
    return (
        all(not row.text(i) or as_unit(row.text(i), "flow") for i in flows)
        and any(not top.text(i) and i - 1 in labels for i in labels)
        and len(set(map(is_number, labels.values()))) == 1
        and all(
            (role := read_header(top.spanning(i)).role) in _CURVES
            and not as_unit(text, role)
            and read_header(text).role not in _CURVES
            for i, text in labels.items()
        )
    )


def _joined(top: Row, row: Row, with_flows: Row) -> Row:
    """One row of headers from a merged header and the labels under it. Either may head the flows."""
    cells = [with_flows.text(i) for i in range(max(len(top.cells), len(row.cells)))]
    for i, text in _labels(row, _flows(row) if with_flows is row else []).items():
        over = read_header(top.spanning(i))
        unit = over.role == "flow" and with_flows is top
        cells[i] = f"{over.text} [{text}]" if unit else _full(text, over)
    return row.with_cells(trimmed(list(cells)))


def _full(label: str, over: Header) -> str:
    """A label with what its curve is, and in which unit. It is head unless ``over`` says not."""
    unit = over.unit if over.role in _CURVES else None
    if found := _LABEL.fullmatch(label):
        label, unit = re.sub(' ?["″”]', " in", found[1]), found[2] or unit
    role = over.role if over.role in _CURVES else read_header(unit or "").role
    return f"{label} ({_CURVES.get(str(role), 'head')})" + (f" [{unit}]" if unit else "")
