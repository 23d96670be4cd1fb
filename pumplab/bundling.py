"""Joins JavaScript modules into one script, since a page opened from disk cannot import.

It knows these statements, each at the start of a line, and refuses any other import or export::

    import { a, b as c } from "./module.js";
    import * as name from "../folder/module.js";
    export const a = ...        (or function, async function, class)
    export { a, b as c };
    export { a, b as c } from "./module.js";

Modules may not import each other in a circle. JSDoc is left out, and so is each line that starts
with ``// ``, so no text in a script may look like either.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

# A comment on lines of its own, or a type within a line.
_COMMENT = re.compile(r"^ *(?:/\*\*\s(?:(?!\*/)[\s\S])*\*/|// .*)\n|/\*\* @.*?\*/ ?", re.M)
_LIST = r"\{(?P<names>(?:\s*\w+(?: as \w+)?\s*(?:,|(?=\})))*)\s*\}"
_FROM = r' from "(?P<source>\.\.?/[\w./-]+\.js)"'
_IMPORT = re.compile(rf"^import (?:{_LIST}|\* as (?P<whole>\w+)){_FROM};$\n?", re.M)
_EXPORT_LIST = re.compile(rf"^export {_LIST}(?:{_FROM})?;$\n?", re.M)
_EXPORT = re.compile(r"^export (?=(?:const|class|(?:async )?function) (\w+))", re.M)
_UNKNOWN = re.compile(r"^ *(?:import|export)\b(?!:).*|\bimport(?:\(|\.meta).*", re.M)


def as_json(data: Any) -> str:
    """JSON that cannot end the script element in which it stands."""
    return json.dumps(data, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")


def bundle(
    name: str | None, entry: Path, tables: Any = None, outside: Mapping[Path, str] | None = None
) -> str:
    """A classic script that runs ``entry``, and puts its exports in the global ``name``, if any.

    ``tables`` becomes ``TABLES`` in a module ``tables.js`` beside the entry. A module in ``outside``
    is not joined: it is the entry of an earlier script, with that name.
    """
    joined = _Joiner(entry, tables, outside or {}).expression()
    return f"globalThis.{name} = {joined};\n" if name else f"{joined};\n"


def widget_module(entry: Path) -> str:
    """One module for anywidget, whose default export holds the exports of ``entry``."""
    return f"export default {_Joiner(entry, None, {}).expression()};\n"


class _Module(NamedTuple):
    variable: str  # holds its exports in the script
    exports: set[str]


def _pairs(names: str) -> list[tuple[str, str]]:
    """Each name in ``a, b as c``, with what it is called afterwards."""
    return [(old, new or old) for old, new in re.findall(r"(\w+)(?: as (\w+))?", names)]


def _braces(pairs: list[tuple[str, str]]) -> str:
    return "{ " + ", ".join(a if a == b else f"{a}: {b}" for a, b in pairs) + " }"


def _exports(code: str) -> set[str]:
    listed = [pair for found in _EXPORT_LIST.finditer(code) for pair in _pairs(found["names"])]
    return {*_EXPORT.findall(code), *(new for _, new in listed)}


def _read(path: Path) -> str:
    return _COMMENT.sub("", path.read_text("utf-8"))


class _Joiner:
    """Makes each module a function that runs once, after those that it imports."""

    def __init__(self, entry: Path, tables: Any, outside: Mapping[Path, str]) -> None:
        self._entry = entry.resolve()
        self._parts: list[str] = []
        self._modules = {
            path.resolve(): _Module(f"globalThis.{name}", _exports(_read(path)))
            for path, name in outside.items()
        }
        if tables is not None:
            code = f"return {{ TABLES: {as_json(tables)} }};"
            self._add(self._entry.with_name("tables.js"), code, {"TABLES"})

    def expression(self) -> str:
        """The code whose value is the entry's exports."""
        entry = self._module(self._entry, ())
        return f'(() => {{\n"use strict";\n{"".join(self._parts)}return {entry.variable};\n}})()'

    def _add(self, path: Path, code: str, exports: set[str]) -> None:
        self._modules[path] = module = _Module(f"${len(self._parts)}", exports)
        self._parts.append(f"const {module.variable} = (() => {{ // {path.name}\n{code}\n}})();\n")

    def _module(self, path: Path, importers: tuple[Path, ...]) -> _Module:
        if path in importers:
            circle = " > ".join(each.name for each in (*importers[importers.index(path) :], path))
            raise ValueError(f"Modules import each other in a circle: {circle}.")
        if path not in self._modules:
            code = _read(path)
            self._add(path, self._body(code, (*importers, path)), _exports(code))
        return self._modules[path]

    def _body(self, code: str, chain: tuple[Path, ...]) -> str:
        """A module's code as the body of a function. ``chain`` leads from the entry to it."""
        head, returned = [], [(name, name) for name in _EXPORT.findall(code)]
        statements = [*_IMPORT.finditer(code), *_EXPORT_LIST.finditer(code)]
        for found in sorted(statements, key=re.Match.start):
            pairs = _pairs(found["names"] or "")
            source = found["source"] and self._source(found["source"], pairs, chain)
            if found.re is _IMPORT:
                head.append(f"const {found['whole'] or _braces(pairs)} = {source};\n")
            else:
                returned += [(new, f"{source}.{old}" if source else old) for old, new in pairs]
        for statement in (_IMPORT, _EXPORT_LIST, _EXPORT):
            code = statement.sub("", code)
        if unknown := _UNKNOWN.search(code):
            raise ValueError(
                f"{chain[-1]}: cannot join `{unknown[0].strip()}`. "
                "The top of pumplab/bundling.py lists the imports and exports that can be joined."
            )
        return f"{''.join(head)}{code.strip()}\nreturn {_braces(returned)};"

    def _source(self, address: str, pairs: list[tuple[str, str]], chain: tuple[Path, ...]) -> str:
        """The variable of the module at an address, which must export these names."""
        path = (chain[-1].parent / address).resolve()
        if path not in self._modules and not path.is_file():
            raise ValueError(f"{chain[-1]} imports {address}, which does not exist.")
        module = self._module(path, chain)
        if missing := [name for name, _ in pairs if name not in module.exports]:
            raise ValueError(f"{chain[-1]} imports {missing[0]}, which {address} does not export.")
        return module.variable
