"""From a workbook to sheets of rows.

openpyxl is tried first, since it gives number formats and the errors of formulas. calamine gives
neither, but reads xls, xlsb and ods, and xlsx files whose styles openpyxl rejects.
"""

import io
import json
import math
import re
import subprocess
import sys
import tempfile
import warnings
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pumplab.errors import PumplabError, doubt
from pumplab.readers.grids import (
    MOST_CELLS,
    SIZE_LIMIT,
    Grid,
    Row,
    check_rows,
    clean,
    too_large,
    too_many_cells,
    trimmed,
)
from pumplab.readers.numbers import Cell

_ZIP = b"PK\x03\x04"
SIGNATURES = (_ZIP, b"\xd0\xcf\x11\xe0")
"""How a workbook starts: xlsx, xlsb and ods; xls."""

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")  # in an xlsx file with a password
_LONGEST_WAIT = 60  # seconds
# A formula that a script wrote and nothing has calculated. One that gave empty text has t="str".
_NO_VALUE = re.compile(
    rb'<c (?![^<>]*t="str")[^<>]*><f[^<>]*>[^<]*</f>(<v ?/>|<v></v>)?</c>'
    rb"|<table:table-cell(?![^<>]*value-type)[^<>]* table:formula="
)
_FAILED = re.compile(rb'<c [^<>]*t="e"|value-type="error"')


def read_workbook(content: bytes, file: str) -> list[Grid]:
    """The visible sheets that hold anything. A formula gives the value that was saved with it."""
    pages = _xml_pages(content, file) if content.startswith(_ZIP) else b""
    if _NO_VALUE.search(pages):
        doubt(
            f"{file} has formulas with no saved value, which count as empty cells. "
            "Open it in a spreadsheet program and save it again."
        )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not used
            return _sheets(_by_openpyxl(content), file)
    except PumplabError:
        raise
    except Exception:  # What openpyxl cannot read fails in zipfile, the XML parser or openpyxl.
        sheets = _sheets(_by_calamine(content, file), file)
    if _FAILED.search(pages):
        doubt(
            f"{file} has formulas that failed, such as #DIV/0!, which count as empty cells. "
            "Correct those that are in the table."
        )
    return sheets


def _damaged(file: str) -> PumplabError:
    return PumplabError(
        f"{file} is damaged, or is not an xlsx, xls or ods workbook. Save it again as xlsx or CSV."
    )


def _xml_pages(content: bytes, file: str) -> bytes:
    """The XML that holds the cells of an xlsx or ods file."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # zipfile never unpacks more than the size that a member declares.
            if sum(member.file_size for member in archive.infolist()) <= SIZE_LIMIT:
                wanted = ("xl/worksheets/", "content.xml")
                return b"".join(archive.read(x) for x in archive.namelist() if x.startswith(wanted))
    except Exception:  # zipfile and each of its decompressors have errors of their own.
        raise _damaged(file) from None
    raise too_large(file, "unpacks to more than")


def _by_openpyxl(content: bytes) -> Iterable[tuple[str, Iterable[list[Cell]]]]:
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    for page in book.worksheets:
        if page.sheet_state == "visible":
            page.reset_dimensions()  # The declared size may be far too large, or too small.
            rows = page.iter_rows()
            yield page.title, ([_cell(c.value, c.number_format or "") for c in x] for x in rows)


def _by_calamine(content: bytes, file: str) -> Iterable[tuple[str, Iterable[list[Cell]]]]:
    # calamine goes by the extension. A zip file holds the names of its members as plain text.
    kind = "ods" if b"content.xml" in content else "xlsb" if b"workbook.bin" in content else "xlsx"
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, f"book.{kind if content.startswith(_ZIP) else 'xls'}")
        copy.write_bytes(content)
        script = Path(__file__).with_name("calamine_cells.py")
        command = [sys.executable, "-P", str(script), str(copy), str(MOST_CELLS)]
        try:
            done = subprocess.run(command, capture_output=True, timeout=_LONGEST_WAIT)
        except subprocess.TimeoutExpired:
            raise _damaged(file) from None
    if b"PasswordError" in done.stderr or (done.returncode and _ENCRYPTED in content):
        raise PumplabError(f"{file} has a password. Save a copy without one.")
    if b"ModuleNotFoundError" in done.stderr:
        raise PumplabError(f"To read {file}, install python-calamine, or save it as CSV.")
    if re.search(b"Cell limit exceeded|memory allocation|MemoryError", done.stderr):
        raise too_many_cells(file, "is damaged, or spreads")
    if done.returncode:
        raise _damaged(file)
    for name, rows in json.loads(done.stdout).items():
        yield name, (list(map(_cell, row)) for row in rows)


def _sheets(pages: Iterable[tuple[str, Iterable[list[Cell]]]], file: str) -> list[Grid]:
    sheets, passed, kept = [], 0, 0
    for name, page in pages:
        rows = []
        for number, cells in enumerate(page, 1):
            passed += len(cells) or 1
            if passed > MOST_CELLS:
                raise too_many_cells(file)
            if values := trimmed(cells):
                rows.append(Row(number, values, str(values[0]).startswith("# ")))
        check_rows(file, kept := kept + len(rows))
        if rows:
            sheets.append(Grid(file, rows, name))
    return sheets


def _cell(value: Any, shown: str = "") -> Cell:
    """A cell as its author saw it: 0.72 shown as a percentage is 72 %, and 42 may be 00042."""
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        return clean(str(value))
    if "%" in re.sub(r'"[^"]*"|\\.', "", shown):
        return f"{value * 100:.10f}".rstrip("0").rstrip(".") + " %"
    if re.fullmatch("00+", shown) and value == int(value):
        return f"{int(value):0{len(shown)}d}"
    return float(value)
