"""The feedback on an attempt."""

from collections.abc import Mapping

from pumplab.practice.checking.judging import Verdict
from pumplab.practice.display import Shown, as_text, card, plain

LEADS = {"wrong": "Not yet. ", "unreadable": "Not marked. "}


class Result(Shown):
    """``correct`` is true if something was answered and every answer given is right.

    ``message`` is the feedback as plain text. ``parts`` holds each part's verdict, with its
    ``status`` ("right", "wrong", "unreadable" or "blank"), ``message``, ``read_as``, ``slip`` and
    ``follows``. If something is wrong, ``first_wrong`` is the first wrong step once that is known,
    and until then ``ask`` is the step to give next. ``advice`` says the same in words.
    """

    def __init__(
        self,
        parts: Mapping[str, Verdict],
        prompt: str,
        preface: str = "",
        *,
        first_wrong: str | None = None,
        ask: str | None = None,
        advice: str = "",
    ) -> None:
        wrong = (name for name, verdict in parts.items() if verdict.status == "wrong")
        self.first_wrong = first_wrong or (None if advice else next(wrong, None))
        self.ask, self.advice = ask, advice
        self.parts, self._prompt, self._preface = dict(parts), prompt, preface
        self._answered = {name: v for name, v in parts.items() if v.status != "blank"}
        self.correct = {verdict.status for verdict in self._answered.values()} == {"right"}
        self.message = "\n".join(plain(head + body) for _, head, body in self._lines())

    def _lines(self) -> list[tuple[str, str, str]]:
        """The status, heading and text of each line of feedback."""
        lines: list[tuple[str, str, str]] = []
        for name, verdict in self._answered.items():
            head = f"{name}, read as {verdict.read_as}. " if verdict.read_as else f"{name}. "
            if name == "choice":
                head = f"You chose {verdict.read_as}. " if verdict.read_as else ""
            lines.append((verdict.status, head, LEADS.get(verdict.status, "") + verdict.message))
        if not lines:
            return [("blank", "", self._prompt)]
        if self.advice:
            how = f' Add it to your check: {self.ask}="...".' if self.ask else ""
            lines.append(("task", "", self.advice + how))
        elif left := [name for name in self.parts if name not in self._answered]:
            lines.append(("blank", "", f"Not answered here: {', '.join(left)}."))
        return lines

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        return self._preface + "".join(
            card((f"<b>{as_text(head)}</b>" if head else "") + as_text(body), status)
            for status, head, body in self._lines()
        )
