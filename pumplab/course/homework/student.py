"""A student, and the ways in which a school knows them."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass, field
from itertools import groupby

IDENTIFIERS = ("number", "login", "email", "canvas_id")


@dataclass(frozen=True)
class Student:
    """``id`` is empty in a roster that has none. ``identifiers`` holds all they have, by kind."""

    id: str
    name: str
    identifiers: dict[str, str] = field(default_factory=dict, compare=False)

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.id and self.name else self.id or self.name

    @property
    def other_id(self) -> str:
        """What tells them from a namesake if they have no ``id``; empty if nothing does."""
        return next((self.identifiers[k] for k in IDENTIFIERS if k in self.identifiers), "")

    @property
    def in_full(self) -> str:
        return str(self) if self.id or not self.other_id else f"{self.name} <{self.other_id}>"

    def seed(self, word: str) -> str:
        """Depends on the word and this student alone. The letter keeps it text in a spreadsheet."""
        identity = f"id {self.id}" if self.id else f"name {self.name}"
        digest = hashlib.sha256(f"{word}\n{identity.casefold()}".encode("utf-8", "replace"))
        return "s" + digest.hexdigest()[:12]


def as_identifier(id: str) -> dict[str, str]:
    """What an ID is taken to be when nothing says."""
    return {"email" if "@" in id else "number": id} if id else {}


def unnumbered(name: str) -> str:
    """A name without the "(2)" that marks a namesake."""
    return re.sub(r" \(\d+\)$", "", name)


def whole_words(text: str) -> list[str]:
    """Runs of letters and digits with their marks, such as the vowel signs of Hindi and Thai.

    >>> whole_words("राहुल शर्मा, O'Neil")
    ['राहुल', 'शर्मा', 'O', 'Neil']
    """
    shown = (c for c in text if unicodedata.category(c) != "Cf")
    runs = groupby(shown, lambda c: unicodedata.category(c)[0] in "LMN")
    return ["".join(run) for is_word, run in runs if is_word]


def name_words(name: str) -> list[str]:
    """The words of a name, without the capitals and accents that people leave out in typing."""
    letters = unicodedata.normalize("NFKD", name[:300]).casefold()
    return whole_words("".join(c for c in letters if not "\u0300" <= c <= "\u036f"))
