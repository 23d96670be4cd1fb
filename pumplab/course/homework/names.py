"""Finding students by a name that a school's system, or a person, has spelled in its own way."""

import re
from collections import defaultdict

from pumplab.course.homework.student import Student, name_words, unnumbered

_LETTERS = str.maketrans("øłđðıæœ", "olddiao")


def _words(name: str) -> list[str]:
    """The same for Müller, Mueller and Muller."""
    return [re.sub("(?<=[aou])e", "", word.translate(_LETTERS)) for word in name_words(name)]


class Names:
    """The students of a key, by their places in it."""

    def __init__(self, students: list[Student]) -> None:
        names = [unnumbered(student.name) for student in students]
        self._words = [_words(name) for name in names]
        self._family = [_words(name.partition(",")[0])[-1:] for name in names]
        self._whole = defaultdict[str, set[int]](set)
        for index, name in enumerate(names):
            # Some systems drop each letter that has an accent.
            for words in (self._words[index], _words(name.encode("ascii", "ignore").decode())):
                for first in range(len(words)):
                    self._whole[self._joined(words[first:] + words[:first])].add(index)

    @staticmethod
    def _joined(words: list[str]) -> str:
        return "".join(_words("".join(words)))

    def exactly(self, name: str) -> set[int]:
        """Those who have this whole name, with either part first, and with or without spaces."""
        return self._whole.get(self._joined(_words(unnumbered(name))), set())

    def within(self, text: str) -> list[set[int]]:
        """Who has each full name in a text. "Mary Ann Example" does not name Ann Example."""
        words, found, reached = _words(text), [], 0
        for start in range(len(words)):
            for end in range(min(start + 6, len(words)), max(start, reached), -1):
                named = self._whole.get(self._joined(words[start:end]), ())
                if full := {index for index in named if self._words[index][1:]}:
                    found.append(full)
                    reached = end
                    break
        return found

    def alike(self, name: str) -> dict[int, int]:
        """Those who share more than a given name with this one, and how many letters they share."""
        said = _words(unnumbered(name))
        return {i: score for i in range(len(self._words)) if (score := self._likeness(said, i))}

    def _likeness(self, said: list[str], index: int) -> int:
        """A name of one word may be Canvas's, in which the family name runs into the others."""
        own = self._words[index]
        if len(said) == 1:
            whole = said[0]
            shared = [w for w in own if whole.startswith(w) or (w[2:] and w in whole)]
            family = any(map(whole.startswith, shared))
            begun = [w for w in own if w[:3] in whole]
        else:
            shared = [w for w in own if w in said]
            family = any(word in own for word in said[-1:])
            begun = [w for w in own if any(w[:3] == word[:3] for word in said)]
        if not (family or shared[1:] or set(shared) & set(self._family[index])):
            return 0
        return sum(map(len, shared)) + len(begun)  # Chris is more like Christopher than like Dana.

    def differs(self, name: str, index: int) -> bool:
        """Whether each has a part that the other lacks, which is more than a middle name."""
        said, own = _words(name), self._words[index]
        return not (all(w in "".join(said) for w in own) or set(said) <= set(own))
