"""A table, and which rows are its points rather than titles, notes or another table."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from pumplab.errors import PumplabError, quoted
from pumplab.readers.grids import Grid, Row
from pumplab.readers.headers import ROLES, Header, as_unit, is_unit, read_header
from pumplab.readers.numbers import is_blank, is_number, numeral

_NUMERIC = re.compile(r"(?!1/[a-z])['+\-−–(<>~≈ ]*[.,]?\d")  # 1/min is a unit.
_AFTER_NUMBER = re.compile(r"(?<=\d ).{1,20}$")
_MISTYPED = re.compile(r"#[A-Z/0]+[!?]|\D{0,4}\d.{0,8}")
_SUMMARY = re.compile(
    r"((grand |sub)?totals?|sum|average|avg|mean|median|std\.? ?(dev)?)[.:]?", re.I
)
_REMARK = re.compile(r"(max|min)(imum)?\b|(bep|duty|design|rated|range)\b", re.I)
_SETTING = re.compile(r"(?:[^\W\d]|[ .()/\[\]])+:?")


@dataclass
class Section:
    """Rows of numbers with nothing between them, the text before them, and any directly below."""

    above: list[Row]
    rows: list[Row] = field(default_factory=list)
    below: Row | None = None


@dataclass
class NumberTable:
    """Headers by column, from zero, the rows under them, and what was left out below those."""

    sheet: Grid
    headers: dict[int, Header]
    above: list[Row]
    sections: list[Section] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def rows(self) -> list[Row]:
        return [row for section in self.sections for row in section.rows]

    def having(self, *roles: str) -> list[int]:
        return [column for column, header in self.headers.items() if header.role in roles]

    def title(self, *columns: int) -> str:
        """One or more columns, for a message."""
        titles, turned = [], self.sheet.turned_from
        for column in columns:
            text = self.headers[column].text
            place = f"row {turned[column]}" if turned else f"column {column + 1}"
            titles.append(f"{place} ({quoted(text)})" if text else place)
        return " and ".join(titles)


def is_summary(row: Row) -> bool:
    return any(map(_SUMMARY.fullmatch, row.filled()[:1]))


def is_data(row: Row, table: NumberTable) -> bool:
    """Whether a row is meant as numbers, even if some are mistyped."""
    columns = table.having(*ROLES)
    if row.comment or not any(_NUMERIC.match(row.text(i)) for i in columns):
        return False
    if all(is_number(cell) for cell in row.cells):
        return True
    first, *rest = row.filled()
    if not rest or is_summary(row) or _is_title(row, table):
        return not rest and is_number(first)
    worded = [i for i in columns if not (_NUMERIC.match(row.text(i)) or is_blank(row.cell(i)))]
    if not (table.sections or any(header.text for header in table.headers.values())):
        return not worded  # A header may have numbers for names: "Head, 500, 900".
    if 0 not in worded:
        return True
    # Words stand where the table has numbers: a sentence, a heading, or "Speed, 1450, rpm".
    said = read_header(first.rstrip(":")).role
    sentence = table.sheet.separator == " " and len(row.cells) != len(table.headers)
    header = not any(is_number(row.cell(i)) for i in columns)
    setting = len(rest) <= 2 and (said in ("speed", "diameter", "name") or first.endswith(":"))
    return not (sentence or header or (setting and _SETTING.fullmatch(first)))


def _is_title(row: Row, table: NumberTable) -> bool:
    """Whether a row has no bare number, and a unit that its column cannot have: "BX2, 3 HP"."""
    texts = [(row.text(i), table.headers[i].role) for i in table.having(*ROLES)]
    units = ((x[0], role) for text, role in texts if (x := _AFTER_NUMBER.search(text)))
    other_kind = (is_unit(unit) and not as_unit(unit, role) for unit, role in units)
    return not any(is_number(text) for text, _ in texts) and any(other_kind)


def _garbled(row: Row, table: NumberTable, adjacent: bool = False) -> list[int]:
    """The columns of numbers that a row of text fills, unless it is a title, units or a setting."""
    filled = [i for i in table.having(*ROLES) if not is_blank(row.cell(i))]
    if len(filled) < 2 or row.comment or row.text(0).endswith(":"):
        return []
    if adjacent and filled[1] != filled[0] + 1:
        return []
    title = _is_title(row, table) or read_header(row.text(0)).role
    return [] if title or _is_units(row, table) else filled


def _is_units(row: Row, table: NumberTable) -> bool:
    filled = [i for i in table.having(*ROLES) if not is_blank(row.cell(i))]
    return all(as_unit(row.text(i), table.headers[i].role) for i in filled)


def trim(table: NumberTable) -> NumberTable:
    """The table without the notes, and any other table, below its numbers."""
    for index, (before, section) in enumerate(pairwise(table.sections), 1):
        if _starts_another(section, before, table):
            table.notes.append(
                f"{table.sheet.source}: the numbers from row {section.rows[0].number} down are "
                "taken for another table and left out. If they belong to this one, repeat its "
                "headers above them."
            )
            del table.sections[index:]
            break
    dropped: list[Row] = []
    while table.sections[1:] and not any(_is_point(x, table) for x in table.sections[-1].rows):
        dropped += table.sections.pop().rows
    last = table.sections[-1]
    while last.rows[1:] and _has_caption(last.rows[-1], table):
        dropped.append(last.rows.pop())
    dropped = [row for row in dropped if _garbled(row, table)]
    below = [section.below for section in table.sections if section.below]
    dropped += [row for row in below if _garbled(row, table, adjacent=True)]
    table.notes += [
        f"{table.sheet.place(row.number, 0)}: {quoted(', '.join(row.filled()))} is taken for "
        "a note and left out. If it is a point, correct its numbers."
        for row in sorted(dropped, key=lambda row: row.number)[:5]
    ]
    return table


def _starts_another(section: Section, before: Section, table: NumberTable) -> bool:
    """Whether rows stand under other headers, or stand apart and have other columns."""
    if not any(_is_point(row, table) for row in section.rows):
        return False
    if all(_misshapen(row, table) for row in section.rows) and section.rows[1:]:
        return not _misshapen(before.rows[-1], table)
    for row in section.above:
        texts = row.filled()
        if row.comment or not texts[1:] or texts[0].endswith(":") or _is_units(row, table):
            continue
        role, units = read_header(texts[0]).role, any(x.endswith((")", "]")) for x in texts[1:])
        if any(map(_NUMERIC.match, texts)) or (role in ("name", "diameter") and not units):
            continue  # a title, such as "Impeller, 200 mm"
        over_numbers = sum(is_number(section.rows[0].cell(i)) for i, x in enumerate(row.cells) if x)
        if over_numbers > 1 and (role or units or row is not before.below):
            return True
    return False


def _is_point(row: Row, table: NumberTable) -> bool:
    """Whether a row has two numbers in the columns that are read, and no words before them."""
    found = [(x.unit, i) for i in table.having(*ROLES) if (x := numeral(row.text(i)))]
    numbers = [i for unit, i in found if not unit or as_unit(unit, table.headers[i].role)]
    return len(numbers) > 1 and not _has_caption(row, table)


def _has_caption(row: Row, table: NumberTable) -> bool:
    """Whether a row starts with words where the table has numbers: "Temperature, 20"."""
    column = next(i for i, cell in enumerate(row.cells) if cell != "")
    text, first = row.text(column), table.sections[0].rows[0]
    if _NUMERIC.match(text) or _MISTYPED.fullmatch(text) or is_blank(text):
        return False
    role = table.headers.get(column, Header("")).role
    if role in ROLES and role not in ("speed", "diameter"):
        return True
    named = role == "name" or first.text(column).endswith(":")
    remark = _REMARK.match(text) and (is_number(first.cell(column)) or not first.text(column))
    return bool(text.endswith(":") or remark) and not named


def _misshapen(row: Row, table: NumberTable) -> str:
    """What to do about a row whose cells may not be under their own headers."""
    sheet, width = table.sheet, len(table.headers)
    if sheet.turned_from:
        return ""
    if sheet.separator == " " and len(row.cells) != width:
        return "Where spaces separate the cells, write - in an empty one, or save the file as CSV."
    if sheet.separator == "," and len(row.cells) > width and is_number(row.cell(width)):
        return (
            'If a number holds a comma, put it in quotes ("1,500"); or give each column a header.'
        )
    return ""


def check_shape(table: NumberTable) -> None:
    """Refuse misshapen rows, words among the numbers, and a last row of mistyped numbers."""
    for index, section in enumerate(table.sections):
        for text in section.above if index else []:
            if garbled := _garbled(text, table):
                raise not_a_number(table.sheet, text, garbled[0])
        for row in section.rows:
            if fix := _misshapen(row, table):
                raise PumplabError(
                    f"{table.sheet.source}, row {row.number} has {len(row.cells)} cells for "
                    f"{len(table.headers)} columns. {fix}"
                )
        below = section.below
        garbled = _garbled(below, table, adjacent=True) if below else []
        if below and garbled and all(_MISTYPED.fullmatch(below.text(i)) for i in garbled):
            raise not_a_number(table.sheet, below, garbled[0])


def not_a_number(sheet: Grid, row: Row, column: int) -> PumplabError:
    return PumplabError(
        f"{sheet.place(row.number, column)}: {quoted(row.text(column))} is not a number. "
        "Correct it, or leave the cell empty."
    )
