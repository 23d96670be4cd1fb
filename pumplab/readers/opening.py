"""The one place where a user's file is opened."""

import os
import re
from pathlib import Path
from typing import TypeAlias

from pumplab.errors import PumplabError, look_up, quoted, suggestion
from pumplab.readers.grids import SIZE_LIMIT, Grid, check_rows, too_large
from pumplab.readers.text import decode, is_code_page, split_text
from pumplab.readers.workbooks import SIGNATURES, read_workbook

File: TypeAlias = str | os.PathLike[str]


def load(path: File, encoding: str | None = None) -> tuple[str, str | bytes]:
    """A file's name, and its text or, for a workbook, its bytes. The extension plays no part."""
    if not isinstance(path, str | os.PathLike):
        raise PumplabError(f'Give the name of a file, such as "curve.csv", not {quoted(path)}.')
    path = Path(os.path.expanduser(path))
    try:
        with path.open("rb") as stream:
            content = stream.read(SIZE_LIMIT + 1)
    except FileNotFoundError:
        near = suggestion(path.name, sorted(file.name for file in path.parent.glob("*.*")))
        raise PumplabError(
            f"There is no file {quoted(path.name)} in {path.parent.resolve()}. "
            + (near if near.startswith("Did") else "Check its name and folder.")
        ) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "not a file name"
        raise PumplabError(f"Cannot read {quoted(str(path))}: {reason}.") from None
    if len(content) > SIZE_LIMIT:
        raise too_large(path.name)
    if content.startswith(SIGNATURES):
        return path.name, content
    if content.startswith(b"%PDF"):
        raise PumplabError(f"{path.name} is a PDF. Copy its table into a workbook or a CSV file.")
    text = decode(content, path.name, encoding)
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text, re.I):  # Web sites export these as .xls.
        raise PumplabError(
            f"{path.name} is a web page or XML. Open it in a spreadsheet program, and save it as "
            "xlsx or CSV."
        )
    check_rows(path.name, text.count("\n") + text.count("\r") - text.count("\r\n"))
    return path.name, text


def encoding_is_guessed(path: File, encoding: str | None) -> bool:
    """Whether ``load`` read this file as text in a code page that nobody named."""
    content = b"" if encoding else Path(os.path.expanduser(path)).read_bytes()
    return not content.startswith(SIGNATURES) and is_code_page(content)


def to_sheets(file: str, content: str | bytes, sheet: str | None = None) -> list[Grid]:
    """The sheets of what ``load`` gave, or only the one named. There is at least one."""
    if isinstance(content, str):
        sheets, sheet = [split_text(content, file)], None
    else:
        sheets = read_workbook(content, file)
    if not any(page.rows for page in sheets):
        raise PumplabError(f"{file} is empty.")
    if sheet is None:
        return sheets
    return [look_up(sheet, {page.name: page for page in sheets}, f"sheet in {file}")]


def read_sheets(path: File, encoding: str | None = None, sheet: str | None = None) -> list[Grid]:
    """The rows of a text file or a workbook."""
    return to_sheets(*load(path, encoding), sheet)
