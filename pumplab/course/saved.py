"""The saved form of a notebook: pictures in place of widgets, and nothing of one machine."""

import base64
import hashlib
import io
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import nbformat
from PIL import Image

from pumplab.course.folding import fold
from pumplab.errors import PumplabError

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
EDITOR_METADATA = ("colab", "interpreter", "jupytext", "vscode")
EDITOR_CELL_METADATA = (
    "ExecuteTime",
    "execution",
    "lines_to_end_of_cell_marker",
    "lines_to_next_cell",
    "trusted",
    "vscode",
)


def read(path: Path) -> nbformat.NotebookNode:
    """The notebook in a file, or an error that names the file."""
    content = path.read_bytes()
    try:
        with warnings.catch_warnings(action="ignore"):  # nbformat mends missing cell ids aloud
            notebook = nbformat.convert(nbformat.reader.reads(content.decode("utf-8-sig")), 4)
            notebook = nbformat.from_dict(nbformat.validator.normalize(notebook)[1])
            nbformat.validate(notebook, relax_add_props=True)
    except (ValueError, AttributeError, KeyError, TypeError, nbformat.ValidationError):
        raise PumplabError(f"{path} is not a Jupyter notebook, or it is damaged.") from None
    return notebook


def strip_widgets(notebook: dict[str, Any]) -> None:
    """Leave each widget's still picture. Without its kernel a view shows "model not found"."""
    notebook.get("metadata", {}).pop("widgets", None)
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)


def before_save(model: dict[str, Any], **_context: object) -> None:
    """JupyterLab's pre-save hook. The open notebook keeps its live sliders."""
    if model.get("type") == "notebook" and model.get("content"):
        strip_widgets(model["content"])
        # Opening a lesson records Python's version. That alone must not make it a changed file.
        _forget_python_version(model["content"])


def _forget_python_version(notebook: dict[str, Any]) -> None:
    notebook.get("metadata", {}).get("language_info", {}).pop("version", None)


def clean(notebook: nbformat.NotebookNode) -> None:
    """Remove what differs from one machine, editor or run to the next, and fold calling code."""
    strip_widgets(notebook)
    fold(notebook)
    for key in EDITOR_METADATA:
        notebook.metadata.pop(key, None)
    notebook.metadata.kernelspec = KERNEL
    _forget_python_version(notebook)
    for cell in notebook.cells:
        for key in EDITOR_CELL_METADATA:
            cell.metadata.pop(key, None)
        # jupyterlab-deck leaves out a cell whose slide type is "-" or "" instead of unset.
        if cell.metadata.get("slideshow", {}).get("slide_type") in ("-", "", None):
            cell.metadata.pop("slideshow", None)


def pictures(notebook: nbformat.NotebookNode) -> dict[bytes, str]:
    """The text of each PNG that a notebook holds, by a hash of its pixels."""
    return {_pixels(image): output.data["image/png"] for output, image in _images(notebook)}


def pack_pictures(notebook: nbformat.NotebookNode, earlier: Mapping[bytes, str]) -> None:
    """Store the PNGs in a tenth less space, which takes too long in a kernel.

    One with the same pixels as an ``earlier`` one keeps that text, so that it is not in the diff.
    """
    for output, image in _images(notebook):
        if not (text := earlier.get(_pixels(image))):
            image.save(packed := io.BytesIO(), "png", optimize=True)
            text = base64.b64encode(packed.getvalue()).decode()
        output.data["image/png"] = text


def _images(notebook: nbformat.NotebookNode) -> Iterator[tuple[Any, Image.Image]]:
    for output in (output for cell in notebook.cells for output in cell.get("outputs", [])):
        try:
            image = Image.open(io.BytesIO(base64.b64decode(output["data"]["image/png"])))
            image.load()
        except (KeyError, OSError, ValueError):  # no picture, or an author's broken one
            continue
        yield output, image


def _pixels(image: Image.Image) -> bytes:
    return hashlib.sha256(str(image.size).encode() + image.convert("RGBA").tobytes()).digest()
