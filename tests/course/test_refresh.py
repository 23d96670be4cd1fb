import base64
import io
import json

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from PIL import Image

from pumplab.course import saved
from pumplab.course.cli import main
from pumplab.course.files import PARTS, files_under, shipped


def test_outputs_are_renewed_and_cleaned(tmp_path, monkeypatch, capsys):
    other = tmp_path / "jupyter/kernels/python3/kernel.json"
    other.parent.mkdir(parents=True)
    other.write_text(json.dumps({"argv": ["no-such-python"], "display_name": "Other"}))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "jupyter"))
    (tmp_path / "flow.txt").write_text("95 L/min")
    slide = {"slideshow": {"slide_type": "slide"}}
    cells = [
        new_markdown_cell("# Title", id="title", metadata=slide),
        new_code_cell(
            "print(open('flow.txt').read())", metadata={"slideshow": {"slide_type": "-"}}
        ),
        new_code_cell("import ipywidgets\nipywidgets.IntSlider(7)"),
    ]
    path = tmp_path / "lesson.ipynb"
    kernel = {"name": "my-conda", "display_name": "Mine"}
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": kernel}), path)

    assert main(["refresh", str(tmp_path)]) == 0
    notebook = nbformat.read(path, 4)
    title, printing, widget = notebook.cells
    assert (title.id, title.metadata) == ("title", slide)
    assert (printing.outputs[0].text, printing.metadata) == ("95 L/min\n", {})
    assert widget.outputs[0].data == {"text/plain": "IntSlider(value=7)"}
    assert set(notebook.metadata) == {"kernelspec", "language_info"}
    assert notebook.metadata.kernelspec.name == "python3"

    assert main(["refresh", str(path)]) == 0
    assert capsys.readouterr().out.endswith("unchanged\n")


def test_only_a_picture_whose_pixels_changed_is_written_again():
    def showing(*colors, **options):
        outputs = []
        for color in colors:
            Image.new("RGB", (40, 30), color).save(file := io.BytesIO(), "png", **options)
            text = base64.b64encode(file.getvalue()).decode()
            outputs.append(new_output("display_data", {"image/png": text}))
        return new_notebook(cells=[new_code_cell(outputs=outputs)])

    old, new = showing("red", "blue", compress_level=0), showing("red", "#0000fe")
    saved.pack_pictures(new, saved.pictures(old))
    same = [a == b for a, b in zip(old.cells[0].outputs, new.cells[0].outputs, strict=True)]
    assert same == [True, False]


def test_a_failing_cell_is_named_and_the_file_is_kept(tmp_path, capsys):
    path = tmp_path / "lesson.ipynb"
    nbformat.write(new_notebook(cells=[new_markdown_cell("Text"), new_code_cell("1 / 0")]), path)
    before = path.read_bytes()
    assert main(["refresh", str(path)]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "Cell 2 ('1 / 0') failed: ZeroDivisionError" in line
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "content", [b"", b"\xff\xfe", b"[]", b"{}", b'{"nbformat": 4}', b'{"nbformat": 9}']
)
def test_what_is_not_a_notebook_is_refused(tmp_path, capsys, content):
    (tmp_path / "a.ipynb").write_bytes(content)
    assert main(["refresh", str(tmp_path)]) == 1
    assert "is not a Jupyter notebook" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("paths", "cause"), [([], "no notebooks/ folder"), (["."], "no notebooks"), (["x"], "no file")]
)
def test_nothing_to_refresh_is_an_error(tmp_path, monkeypatch, capsys, paths, cause):
    monkeypatch.chdir(tmp_path)
    assert main(["refresh", *paths]) == 1
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(
    "path",
    [path for part in PARTS for path in files_under(shipped() / part, "*.ipynb")],
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
def test_shipped_notebooks_were_refreshed(path):
    """nbval does not compare a cell that was saved without having been run."""
    notebook = saved.read(path)
    counts = [cell.execution_count for cell in notebook.cells if cell.cell_type == "code"]
    assert counts == list(range(1, len(counts) + 1))
    saved.clean(notebook)
    assert notebook == saved.read(path)
