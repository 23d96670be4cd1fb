"""``pumplab refresh``: run notebooks from top to bottom and save them clean."""

import argparse
import re
import sys
import warnings
from pathlib import Path
from typing import Any

from pumplab.course.files import PARTS, files_under
from pumplab.errors import PumplabError, PumplabWarning, quoted
from pumplab.storage import replace_file

CELL_SECONDS = 600


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "refresh",
        help="run notebooks again and save them clean (for authors)",
        description="Run each notebook in a new kernel and save it with its new outputs, still "
        "pictures in place of sliders, and calling code folded away. A notebook that fails is "
        "left as it was.",
    )
    parser.add_argument(
        "paths",
        nargs="*",
        type=Path,
        metavar="NOTEBOOK_OR_FOLDER",
        help="default: notebooks/ and solutions/ in the current folder",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    failed = False
    for path in _notebooks(args.paths):
        try:
            print(f"{path}: {'refreshed' if refresh(path) else 'unchanged'}")
        except PumplabError as error:
            print(f"pumplab: {error}", file=sys.stderr)
            failed = True
    return int(failed)


def _notebooks(paths: list[Path]) -> list[Path]:
    paths = paths or [Path(part) for part in PARTS if Path(part).is_dir()]
    if not paths:
        raise PumplabError("There is no notebooks/ folder here. Name a notebook or a folder.")
    found = []
    for path in paths:
        if not path.exists():
            raise PumplabError(f"There is no file or folder called {path}.")
        found += files_under(path, "*.ipynb") if path.is_dir() else [path]
    if not found:
        raise PumplabError(f"There are no notebooks in {' or '.join(map(str, paths))}.")
    return list(dict.fromkeys(found))


def refresh(path: Path) -> bool:
    """Run one notebook in its own folder and save it. Returns whether the file changed."""
    import nbformat

    from pumplab.course import saved

    notebook = saved.read(path)
    before, pictures = path.read_bytes(), saved.pictures(notebook)
    _execute(notebook, path)
    saved.clean(notebook)
    saved.pack_pictures(notebook, pictures)
    after = (nbformat.writes(notebook) + "\n").encode()
    if path.read_bytes() != before:
        raise PumplabError(f"{path} was edited while it ran, so it is left as it is. Try again.")
    for number, cell in enumerate(notebook.cells, 1):
        for output in cell.get("outputs", []):
            if output.get("name") == "stderr":
                message = f"{path}, cell {number}, saves a warning: {output.text[:300]}"
                warnings.warn(message, PumplabWarning, stacklevel=1)
    if after != before:
        replace_file(path, after)
    return after != before


def _execute(notebook: Any, path: Path) -> None:
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError

    from pumplab.course.kernel import ENCRYPTION, ThisPython

    started: list[int] = []
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=CELL_SECONDS,
        startup_timeout=CELL_SECONDS,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
        on_cell_execute=lambda cell, cell_index: started.append(cell_index),
    )
    client.km = client.create_kernel_manager()
    client.km.kernel_spec_manager = ThisPython()
    client.km.transport_encryption = ENCRYPTION
    try:
        client.execute()
        return
    except CellExecutionError as error:
        cause = f"{error.ename}: {' '.join(error.evalue.split())[:400]}"
    except CellTimeoutError:
        cause = f"it was still running after {CELL_SECONDS} s"
    except DeadKernelError:
        cause = "the kernel died"
    first_line = notebook.cells[started[-1]].source.strip().partition("\n")[0]
    cause = re.sub(r"\x1b\[[0-9;]*m", "", cause)
    raise PumplabError(
        f"{path} is left unchanged. Cell {started[-1] + 1} ({quoted(first_line)}) failed: {cause}"
    )
