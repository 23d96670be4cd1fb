"""From the bytes of a text file to rows: its encoding, its separator and its comments."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from itertools import islice

from pumplab.errors import PumplabError, quoted
from pumplab.readers.grids import MOST_CELLS, SIZE_LIMIT, Grid, Row, clean, too_many_cells, trimmed
from pumplab.readers.numbers import is_blank, is_number

_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "mac_roman"]
_CODE_PAGES += ["cp932", "gbk", "cp949", "cp950"]
_COMMENT = re.compile(r" *(?:#(?![A-Z/]{3,}[!?0]|N/A|[,;\t])+|//|%(?= \w)) *")
# What a cell looks like when its row was split at the wrong sign.
_UNSPLIT = re.compile(r"\t|\d[;|]\S|[;|] ?-?\d|^[-\d.]+ +[-\d. ]+$")


def decode(content: bytes, file: str, encoding: str | None = None) -> str:
    """Text in Unicode, which shows itself, or in the likeliest code page."""
    if encoding is None and (encoding := _encoding(content)) is None:
        content, encoding = _to_utf8(content), "utf-8"
    try:
        text = content.decode(encoding)
    except LookupError:
        raise PumplabError(f"encoding {quoted(encoding)} is not known. Try 'cp1252'.") from None
    except UnicodeError:
        raise PumplabError(
            f"{file} is not text in {encoding}. Save it as CSV UTF-8, or give its encoding=."
        ) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise PumplabError(f"{file} is neither text nor a workbook. Save it as CSV or xlsx.")
    return unicodedata.normalize("NFC", text)


def _encoding(content: bytes) -> str | None:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if abs(even - odd) > len(content[:2000]) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeError:
        return None
    return "utf-8"


def is_code_page(content: bytes) -> bool:
    """Whether the encoding of this text has to be guessed."""
    return _encoding(content) is None


def _to_utf8(content: bytes) -> bytes:
    """A code page, or UTF-8 into which a few bytes of one were pasted."""
    text = content.decode("utf-8", "surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if 2 * len(stray.findall(text)) <= len(text) - len(text.encode("ascii", "ignore")):
        western = bytes(range(256)).decode("cp1252", "replace")
        return stray.sub(lambda byte: western[ord(byte[0]) - 0xDC00], text).encode()
    return content.decode(_code_page(content), "replace").encode()


def _code_page(content: bytes) -> str:
    """Western European if that reads as words, since a few accents are too few for statistics."""
    from charset_normalizer import from_bytes

    sample = b"\n".join(islice((x for x in content.splitlines() if not x.isascii()), 200))
    western = sample.decode("cp1252", "replace")
    if not re.search(r"\ufffd|[À-ÿ]{3}|[^\W\d][\x80-\xb1\xb4-\xbf‡ˆ‰‹][^\W\d]", western):
        return "cp1252"
    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def split_text(text: str, file: str) -> Grid:
    """The rows of a table separated by tabs, semicolons, bars, commas or spaces."""
    lines = io.StringIO(text, newline=None).readlines()
    if declared := re.fullmatch(r'"?sep=(.)"?[,;\s]*', lines[0] if lines else "", re.I):
        separator, lines[0] = declared[1], "\n"
    else:
        sample = [x[:2000] for x in islice(filter(str.strip, lines), 300) if not _COMMENT.match(x)]
        separator = max("\t;|, ", key=lambda sign: _fit(sample, sign))
    if separator != " " and text.count(separator) > MOST_CELLS:
        raise too_many_cells(file)
    return Grid(file, list(_rows(lines, separator, file)), separator=separator)


def _fit(lines: list[str], separator: str) -> float:
    """How many lines this sign splits into tidy cells. With no evidence the comma wins."""
    if separator == " ":
        words = [line.split() for line in lines if not re.search("[;|]", line)]
        return sum(sum(map(is_number, row)) >= 2 for row in words) - 0.5
    rows = [next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in lines]
    count = sum(
        len(row) > 1
        and not any(_UNSPLIT.search(cell.strip()) and not is_number(clean(cell)) for cell in row)
        for row in rows
    )
    return count or (0 if separator == "," else -1)


def _split_at_spaces(line: str) -> list[str]:
    words = line.split()
    if not all(is_number(word) or is_blank(word) for word in words):
        if len(spaced := re.split(r"\s{2,}|\t", line.strip())) > 1:
            return spaced
        return re.findall(r'"[^"]*"|\S+(?: [(\[][^)\]]{0,40}[)\]])?', line)
    return words


def _rows(lines: list[str], separator: str, file: str) -> Iterator[Row]:
    comments = set()
    for index, line in enumerate(lines):
        if marker := _COMMENT.match(line):
            comments.add(index + 1)
            lines[index] = line[marker.end() :].replace('"', "")
    records = _records(lines, separator, file)
    for number, record in records:
        # ="007" is how some programs keep a spreadsheet from dropping zeros.
        texts = [c[2:-1] if c[:2] == '="' and c[-1] == '"' else c for c in map(clean, record)]
        if cells := trimmed(list(texts)):
            yield Row(number, cells, number in comments)


def _records(lines: list[str], separator: str, file: str) -> Iterator[tuple[int, list[str]]]:
    if separator == " ":
        for number, line in enumerate(lines, 1):
            yield number, [cell.strip('"') for cell in _split_at_spaces(line)]
        return
    reader, number = csv.reader(lines, delimiter=separator, skipinitialspace=True), 1
    usual_limit = csv.field_size_limit(SIZE_LIMIT)  # An absurd cell is its reader's to refuse.
    try:
        for record in reader:
            # A cell may hold a line break, but a stray quotation mark swallows whole rows.
            if reader.line_num > number and _swallowed(record, separator):
                raise PumplabError(
                    f'{file}, row {number}: a quotation mark (") opens a cell that runs on '
                    "into the next rows. Close it or remove it."
                )
            yield number, record
            number = reader.line_num + 1
    finally:
        csv.field_size_limit(usual_limit)


def _swallowed(record: list[str], separator: str) -> bool:
    return any(
        line.count(separator) >= max(column, 1) and re.search(r"\d", line)
        for column, cell in enumerate(record)
        for line in cell.split("\n")[1:]
    )
