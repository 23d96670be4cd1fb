"""Explorers on the site. This module is all that the page builder needs of them::

    explorers = SiteExplorers(still)
    for index, call in calls(notebook.cells).items():
        html = explorers.html(call, root="..", notebook="03_npsh.ipynb", saved=html_of_the_output)
    files |= explorers.files()

A page with an explorer links to ``STYLE``, and loads ``SCRIPT`` with ``defer``.
"""

import ast
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

from pumplab.bundling import bundle

if TYPE_CHECKING:
    from pumplab.course.site.frames import Frames

STYLE, SCRIPT = "static/explorers.css", "static/explorers.js"
_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Call:
    """An explorer as a notebook shows it: its name, and the units then in use."""

    name: str
    units: str = "SI"


def calls(cells: Sequence[Mapping[str, Any]]) -> dict[int, Call]:
    """The explorers that these cells show on their last line, by the cell's index."""
    found: dict[int, Call] = {}
    variables: dict[str, Call | None] = {}
    units = "SI"
    for index, cell in enumerate(cells):
        shown = None
        for statement in _statements(cell):
            value = getattr(statement, "value", None)
            units = (_argument(value, "use_units") or units).upper()
            name = _argument(value, "explore")
            call = Call(name, units) if name else variables.get(getattr(value, "id", ""))
            for target in getattr(statement, "targets", ()):
                if isinstance(target, ast.Name):
                    variables[target.id] = call
            shown = call if isinstance(statement, ast.Expr) else None
        if shown:
            found[index] = shown
    return found


def _statements(cell: Mapping[str, Any]) -> list[ast.stmt]:
    if cell["cell_type"] != "code":
        return []
    lines = "".join(cell["source"]).splitlines()
    try:
        return ast.parse("\n".join(x for x in lines if not x.startswith(("%", "!")))).body
    except SyntaxError:
        return []


def _argument(node: ast.AST | None, function: str) -> str | None:
    """The text in ``pl.function("text")``; None for any other code."""
    match node:
        case ast.Call(func=ast.Attribute(attr=called) | ast.Name(id=called)) if called == function:
            match [*node.args, *(keyword.value for keyword in node.keywords)]:
                case [ast.Constant(value=str(text))]:
                    return text
    return None


class SiteExplorers:
    """The explorers of one site. With ``still``, each is the picture that its notebook saved."""

    def __init__(self, still: bool = False) -> None:
        self._still = still
        self._frames: dict[Call, Frames | None] = {}
        self._count = 0
        template = (_HERE / "explorer.html.j2").read_text("utf-8")
        self._template = jinja2.Template(
            template, autoescape=True, trim_blocks=True, lstrip_blocks=True
        )

    def html(self, call: Call, root: str, notebook: str, saved: str) -> str:
        """The element that takes the place of a cell's output.

        ``root`` leads from the page to the site's folder, and ``notebook`` to the download of the
        page's notebook. ``saved`` is the output as HTML, which stays if the site is still or if
        only the notebook defines this explorer.
        """
        if not self._still and call not in self._frames:
            from pumplab.course.site.frames import Frames  # It loads matplotlib and the widgets.

            self._frames[call] = Frames.of(call.name, call.units)
        self._count += 1
        return self._template.render(
            name=call.name,
            id=f"explorer-{self._count}",
            frames=self._frames.get(call),
            root=root,
            notebook=notebook,
            saved=saved,
        )

    def files(self) -> dict[str, bytes]:
        """All that those elements need, by path within the site. Frames not in the cache take minutes."""
        picture = resources.files("pumplab.sliders") / "picture.css"
        files = {
            STYLE: picture.read_bytes() + (_HERE / "explorers.css").read_bytes(),
            SCRIPT: bundle(None, _HERE / "explorers.js").encode(),
        }
        if live := [frames for frames in self._frames.values() if frames]:
            from pumplab.course.site.frames import frame_files

            files |= frame_files(live)
        return files
