"""A mistaken keyword is told the right one, where that is sure.

A name that only looks like ours may mean another thing, so likeness alone is never enough.
"""

import inspect
from collections.abc import Callable, Sequence
from functools import cache, wraps
from typing import Any, TypeVar

from pumplab.errors import PumplabError, is_misspelling

F = TypeVar("F")

# A keyword, then the symbols and other words that mean the same.
_OTHER_WORDS = """
    flow q discharge capacity rate flowrate flow_rate; at_flow flow q; head h tdh total_head;
    speed n rpm omega; diameter d dia bore inner_diameter inside_diameter internal_diameter;
    bore d diameter; radius r; length l; width b breadth; angle beta theta; area a; power p bhp;
    density rho; specific_gravity sg s relative_density; vapor_pressure pv p_v;
    viscosity mu nu dynamic_viscosity kinematic_viscosity; roughness e eps epsilon;
    darcy f friction friction_factor; fanning f friction friction_factor; hazen_williams c hw;
    level z height elevation; liquid fluid; efficiency eta; temperature t; blades z vanes;
    swirl whirl tangential; blade_speed u tip_speed; radial flow_velocity meridional;
    discharge delivery; static_head lift; npsh npshr; npsh_required npshr; npsh_available npsha
"""
_MEANS = {row[0]: row[1:] for row in map(str.split, _OTHER_WORDS.split(";"))}


class KeywordError(PumplabError, TypeError):
    """A keyword that the function does not take."""


def nearest(wrong: str, known: Sequence[str]) -> list[str]:
    """The keywords that it is a symbol, a misspelling or the start of, or that it leaves open.

    >>> nearest("sg", ["density", "specific_gravity"]), nearest("equivalent_length", ["length"])
    (['specific_gravity'], [])
    """
    word = wrong.lower()
    bare = word.rstrip("_12")

    def means(name: str) -> bool:
        return bare == name or bare in _MEANS.get(name, [])

    # Of inner_diameter and outer_diameter the user can choose. One alone may be another thing.
    choices = [name for name in known if means(name.rpartition("_")[2])]
    return (
        [name for name in known if means(name)]
        or [name for name in known if is_misspelling(word, name)]
        or (choices if len(choices) > 1 else [])
        or [name for name in known if len(word) > 2 and name.startswith(word)]
    )


def also_takes(*names: str) -> Callable[[F], F]:
    """Name the keywords that a function's ``**options`` may hold."""

    def mark(function: F) -> F:
        function.also_takes = names  # type: ignore[attr-defined]
        return function

    return mark


def _keywords(function: Callable[..., Any], owner: type | None) -> list[str] | None:
    """All that it takes, or None for any. A method hands ``**options`` to the one it overrides."""
    name, known = function.__name__, []
    chain = [vars(c)[name] for c in owner.__mro__ if name in vars(c)] if owner else [function]
    for depth, link in enumerate(chain):
        taken = inspect.signature(getattr(link, "__func__", link)).parameters.values()
        for p in taken:
            own = p.kind == p.POSITIONAL_OR_KEYWORD and not depth and p.name not in ("self", "cls")
            known += [p.name] * (own or p.kind == p.KEYWORD_ONLY)
        if hasattr(link, "also_takes") or all(p.kind != p.VAR_KEYWORD for p in taken):
            return [*known, *getattr(link, "also_takes", ())]
    return None


def checked(function: Callable[..., Any], owner: type | None = None) -> Any:
    """The function, or the method of ``owner``, with a helpful error for a mistaken keyword."""
    keywords = cache(lambda: _keywords(function, owner))

    @wraps(function)
    def call(*args: Any, **given: Any) -> Any:
        for word in given:
            if (known := keywords()) is not None and word not in known:
                near = " or ".join(f"{name}=" for name in nearest(word, known))
                guess = f" Did you mean {near}?" if near else ""
                caller = function.__qualname__.removesuffix(".__init__")
                takes = ", ".join(known) or "no keywords"
                raise KeywordError(f"{caller} has no {word[:60]}=.{guess} It takes {takes}.")
        return function(*args, **given)

    return call


class ChecksKeywords:
    """A class whose constructor and public methods are ``checked``, as are its subclasses'."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        for name, member in list(vars(cls).items()):
            if name == "__init__" or not name.startswith("_"):
                if isinstance(member, classmethod):
                    setattr(cls, name, classmethod(checked(member.__func__, cls)))
                elif inspect.isfunction(member):
                    setattr(cls, name, checked(member, cls))
