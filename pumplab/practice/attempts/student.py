"""Whether a student is at work in this process, and in which course folder."""

import sys
from functools import cache
from pathlib import Path
from typing import Any

from pumplab.practice.attempts.store import Store
from pumplab.storage import RECORD


def _kernel_shell() -> Any:
    """The shell of a Jupyter kernel; None in a script, which must not pay for importing IPython."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return shell if hasattr(shell, "kernel") else None


def _notebook_folder(shell: Any) -> Path:
    """Jupyter starts a kernel beside its notebook. VS Code may not, but names the file."""
    file = shell.user_ns.get("__vsc_ipynb_file__")
    return Path(file).parent if file else Path(shell.starting_dir)


def in_solutions() -> bool:
    """Whether this kernel runs a notebook of the course's solutions/ folder."""
    if not (shell := _kernel_shell()):
        return False
    folder = _notebook_folder(shell)
    return folder.name == "solutions" and folder.with_name("notebooks").is_dir()


def course_folder(start: Path) -> Path | None:
    """The nearest folder, from ``start`` upward, that ``pumplab start`` made."""
    try:
        return next((f for f in (start, *start.parents) if (f / RECORD).is_file()), None)
    except OSError:
        return None


def at_keyboard() -> bool:
    """Whether a person runs these cells. nbval, nbclient and their like say that nobody can type."""
    shell = _kernel_shell()
    request = getattr(shell, "parent_header", None) or {}
    return bool(shell and request.get("content", {}).get("allow_stdin", True))


@cache
def _store_for(course: Path | None) -> Store:
    return Store(course, "This is not a course folder made by “pumplab start”")


def own_store() -> Store:
    """The student's attempts. Scripts, tools and the solutions get an empty store that is not kept."""
    if not at_keyboard() or in_solutions():
        return Store()
    return _store_for(course_folder(_notebook_folder(_kernel_shell())))


def store_to_report() -> Store:
    """The attempts for a report that was asked for, which a script in the course folder may do too."""
    if not (shell := _kernel_shell()):
        return _store_for(course_folder(Path.cwd()))
    return _store_for(course_folder(_notebook_folder(shell))) if at_keyboard() else Store()
