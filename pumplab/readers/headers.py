"""From a column's header to what the column holds, its unit, and what else the header says."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from pumplab.errors import PumplabError
from pumplab.units import Quantity, quantity
from pumplab.units.arguments import measures
from pumplab.units.kinds import KINDS
from pumplab.units.spelling import tidy


@dataclass(frozen=True)
class Role:
    """What a column may hold. The patterns match whole words, in lower case without accents."""

    kinds: tuple[str, ...]
    words: str
    symbols: str = "(?!)"  # These count only at the start of the header.
    never: str = "(?!)"


GAUGES = ("suction_pressure", "discharge_pressure")
_IN, _OUT = "suct[io]*n|inlet|intake|suct?|vacuum", "disch?a?r?ge|outlet|delivery|disch?"
_NO_GAUGE = "temp(erature)?|pipe|bore|velocity|diameter|dia|area|elevation|height|size"
_NOT_THE_PUMP = "motore?|moteur|ele[ckt][a-z]*|hydraulic|hyd|water|fluid|wire|overall"
ROLES = {
    "npsh_required": Role(("head",), "npsh ?(r|req|required|3|erf)?", never="a|av|avail(able)?"),
    "flow": Role(
        ("flow", "mass_flow"),
        "(volume |volumetric )?flow ?(rate)?|capa?ci?t[ya]|caudal|debit|portata|vazao|durchfluss"
        "|forderstrom|volumenstrom|fordermenge",
        "q[vpb]?|v ?dot|v(?= .*/)|(pump )?(discharge|delivery)|volume|rate",
        "velocity|speed|coefficient",
    ),
    "head": Role(
        ("head", "pressure"),
        "head|tdh|hmt|forderhohe|altura|hauteur|prevalenza",
        "h(m|t|tot|man)?|h[pb](?= (m|ft)$)|dh|δh|lift|height",
        f"{_IN}|static|system|loss(es)?|friction|velocity|coefficient|npsh.?"
        "|elevation|geodetic|geo|potential|datum",
    ),
    "efficiency": Role(
        ("fraction",),
        "ef+[ie]+c+[iea]*n[cst]+[a-z]+|eff|effy|effic|eta|η|wirkungsgrad|rendement|rendimi?ento",
        never="motor|wire|overall|volumetric|mechanical|drive",
    ),
    "suction_pressure": Role(("pressure", "head"), _IN, "p ?(s|in|1)", _NO_GAUGE),
    "discharge_pressure": Role(("pressure", "head"), _OUT, "p ?(d|out|2)", f"{_NO_GAUGE}|valve"),
    "power": Role(
        ("power",),
        "(horse)?power|bhp|leistung|leistungsbedarf|potencia|puissance|potenza",
        "p ?2|p|w",
        f"{_NOT_THE_PUMP}|factor|coefficient|whp|p ?1|k?va",
    ),
    "pressure": Role(
        ("pressure",),
        "pre+s+ure?|press|druck|presion|pression",
        "p|dp|δ ?p|delta ?p",
        f"{_IN}|{_OUT}|vapou?r|atm(ospheric)?|barometric|ambient|loss|drop|system",
    ),
    "torque": Role(("torque",), "torqu?e|drehmoment", "t|m|τ"),
    "speed": Role(("speed",), "speed|revolutions|drehzahl", "n|ω", "specific|tip|flow"),
    "diameter": Role(
        ("diameter",),
        "impell?er|diamet(er|re|ro)|dia|trim",
        "d ?2?|ø",
        f"{_IN}|{_OUT}|pipe|bore|throat|eye|shaft|nominal",
    ),
}
_NAME = re.compile(r"(pump|curve|model|series|size)( (name|id|no|number|type|model))?|name|id|tag")
_NEVER = re.compile(r"\b(error|uncertainty|std|stdev|sd|tolerance|deviation|notes?|comments?)\b|±")
_FILLER = "total|dynamic|differential|developed|shaft|brake|absorbed|of|in|at|vs|flow|rate"
# Words that leave a column what its name says. Any other is a reason for doubt.
_HARMLESS = re.compile(
    "pump(ing|ed|e|en)?|bomba|pomp[ae]?|measured|meas|actual|observed|calc(ulated)?|computed"
    "|corrected|rated|test(ed)?|exp(erimental)?|mean|av(g|erage)|net|reading|value|curve|data"
    "|vol(ume|umetric|umetrico|umique)?|mass|water|liquid|fluid|discharge|delivery|delivered"
    "|manometri[a-z]+|total[ae]?|tot|diff(erence)?|delta|rise|increase|effective|act|nominal|catalog(ue)?"
    "|generated|produced|overall|pressure|press|head"
    "|gau?ge|side|mech(anical)?|horse|(flow)?meter|rotation(al)?|angular|percent"
    "|absorb[a-z]+|assorbita|the|and|for|de|du|la|da|del|der|en|vdot|δp|δh|qv|d[ph]|p(s|in|d|out)"
)
_ALSO_HARMLESS = {
    "speed": "motor|drive|vfd|impeller|rotor|rotating|running|operating|set(ting)?|rpm|hz",
    "diameter": "imp|outer|outside|od|wheel|rotor|runner|size|trimmed|type|no|number|id|name|code",
    "flow": "in|out|inlet|outlet|suction|output",
    "head": "hydraulic|man|hp|hb",
    "power": "requ[a-z]+|req|al|eje",
    "npsh_required": "requ[a-z]+|req|erf",
    "torque": "motor|drive|input",
}
_BY_UNIT = ["flow", "pressure", "head", "power", "efficiency", "torque", "speed"]
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^}]*)\}")
_SCALED = re.compile(r"[x*/] ?10+\b|\b10 ?\^|\b1e-?\d|thousand", re.I)
_METERS_OF_LIQUID = re.compile(r"m[. ]?(c\.?[eal]|[wf]\.?s|l\.?c)\.?", re.I)  # mCE, m.c.a., mWS
_MARKED = re.compile(r"(psi|bar|pa)[ (]*[ga]|ga(u?)ge", re.I)
_DATUM = re.compile(r"[ ,_]*(\()?(?<![a-z])(vac(?:uum)?|abs(?:olute)?)(?![a-z])\.?(?(1)\))", re.I)


@dataclass(frozen=True)
class Header:
    """What a header says of its column."""

    text: str
    role: str | None = None
    unit: str | None = None
    label: str = ""
    """What tells this column from others of its role: the 200 mm of "Head 200 mm"."""
    doubt: str = ""
    """The words of the label that are not understood: the Weir of "Weir head"."""
    odd_unit: str = ""
    """What stands in the place of a unit, but is unknown or does not suit the role."""
    resembles: str | None = None
    """The role that it names but does not have: head, for "Static head"."""
    settled: bool = False
    """Whether the caller has said what the column is, or is not."""

    @property
    def other_kind(self) -> bool:
        return is_unit(self.odd_unit)


def words(text: str) -> str:
    """Lower-case words without accents or punctuation, however they were joined."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[^\W\d])(?=\d)", " ", text)
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    text = re.sub(r"x(?=flow)", " ", text.casefold().replace("∆", "δ"))
    return " ".join(re.findall(r"[^\W_]+|[±/]", text))


def split_datum(text: str) -> tuple[str, str]:
    """Text without the word that marks a vacuum or an absolute pressure, and ``vac`` or ``abs``."""
    found = _DATUM.search(text)
    return (_DATUM.sub("", text).strip(), found[2][:3].lower()) if found else (text, "")


@lru_cache(maxsize=4096)
def as_unit(text: str, role: str | None) -> str | None:
    """``text`` as ``read_unit`` takes it, if it is a unit for this role."""
    text = re.sub(r"^in (?=\S)(?!hg|h2o|w)|^[(\[](.*)[)\]]$", r"\1", text.strip(), flags=re.I)
    if _METERS_OF_LIQUID.fullmatch(text):
        text = "m"
    if role == "efficiency" and text.lower() in ("-", "1", "fraction", "decimal"):
        return "fraction"
    joined = re.sub(r"^([kKM]|m(?= bar)) ", r"\1", text)  # K Pa
    for spelling in (joined, text, text.replace("_", " "), text.replace("_", "/")):
        one = _one(split_datum(spelling)[0]) if role in ROLES else None
        if one is not None and any(measures(one, kind) for kind in ROLES[str(role)].kinds):
            return spelling
    return None


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether text is a known unit of any kind."""
    if (one := _one(text)) is None:
        return False
    return "/" not in text or any(measures(one, kind) for kind in KINDS)


@lru_cache(maxsize=4096)
def _one(unit: str) -> Quantity | None:
    """One of a unit. Finding that a unit is unknown is slow, so it is done once for all roles."""
    try:
        one = quantity(1.0, unit)
    except PumplabError:
        return None
    return None if str(one) == "1" else one


def _take_unit(text: str, role: str) -> tuple[str, str | None]:
    """The header without its unit, and the unit: in brackets, or else its longest ending."""
    for found in reversed(list(_BRACKETS.finditer(text))):
        if unit := as_unit(found[found.lastindex or 0], role):
            return f"{text[: found.start()]} {text[found.end() :]}", unit
    for gap in re.finditer(r"[\s_,/:.-]+|(?=%)|(?<=[a-z]{2})(?=[A-Z])", text):
        name, ending = text[: gap.start()], text[gap.end() :]
        in_brackets = len(re.findall(r"[(\[]", name)) > len(re.findall(r"[)\]]", name))
        size = role != "diameter" and name[-1:].isdigit() and ending in ("mm", "in", "inch")
        if name and not in_brackets and not size and (unit := as_unit(ending, role)):
            return name, unit
    return text, None


def header_as(text: str, role: str) -> Header:
    """A header read on the understanding that its column has this role."""
    plain, mark = split_datum(tidy(text))
    if role not in ROLES:
        return Header(text, role)
    name, unit = ("", whole) if (whole := _whole_unit(plain, role)) else _take_unit(plain, role)
    odd_unit = "" if unit else _odd_unit(name, role)
    if "/" in odd_unit:
        name = name.replace(odd_unit, "")
    if _SCALED.search(name):
        unit = None  # "Flow x 1000 (gpm)" may mean either of two things.
    if unit and role in GAUGES and (mark == "vac" or not _MARKED.search(unit)):
        gauge = "gauge" if re.search(r"\bgau?ge.press|[(,] ?(g|gau?ge)\b", name, re.I) else ""
        unit = f"{unit} {mark or ('abs' if '(a)' in name.lower() else gauge)}".strip()
    label = _label(name, ROLES[role])
    rest = label if role == "efficiency" else label.replace(odd_unit, "")  # It needs no unit.
    return Header(text, role, unit, label, _not_understood(rest, role), odd_unit)


def _odd_unit(name: str, role: str) -> str:
    """What is in the last brackets or ends like ``m3/u``, unless it names a pump: (A), (200 mm)."""
    inside = [found[found.lastindex or 0].strip() for found in _BRACKETS.finditer(name)]
    last = (inside or re.findall(r"(?<=[ _])[^ _]+/[^ _]+$", name) or [""])[-1]
    if role.endswith("_pressure") and last in ("C", "F", "K", "V"):
        return last
    return "" if re.fullmatch(r"[A-Z-]|\d(?!/).*|pump.*", last) else last


def _not_understood(label: str, role: str) -> str:
    """A label without its letters, its numbers and their units, and the words that do no harm."""
    known = f".?|{_HARMLESS.pattern}|{_FILLER}|{ROLES[role].words}|{_ALSO_HARMLESS.get(role, '')}"
    label = re.sub(r"\S*\d\S*( (rpm|hz|mm|in|inch|v|°?[cf])\b)?", "", label, flags=re.I)
    said = ((word, words(word).split()) for word in label.split())
    return " ".join(word for word, parts in said if not all(re.fullmatch(known, x) for x in parts))


def _label(name: str, about: Role) -> str:
    name = re.sub(r"[_()\[\]@,:]|x(?=flow)", " ", name, flags=re.I)
    name = re.sub(rf"^({about.symbols})(?![^\W\d])", "", name, flags=re.I)
    name = re.sub(rf"\b({about.words})(?=\d)|\bpump(?! +\w{{1,2}}\b)", "", name, flags=re.I)
    common = re.compile(f"{about.words}|{_FILLER}|")
    kept: list[str] = []
    for word in name.split():
        inches = word == "in" and kept and kept[-1][-1].isdigit()
        if inches or not common.fullmatch(words(word).strip("/ ")):
            kept.append(word)
    return " ".join(kept)


def _whole_unit(text: str, role: str) -> str | None:
    """The unit, if the header is nothing else. ``H`` and ``Hm`` are symbols, not units."""
    return None if re.fullmatch(r"[A-LN-Z1-]|[Hh]m|.*\S [(\[].*", text) else as_unit(text, role)


@lru_cache(maxsize=4096)
def read_header(text: str) -> Header:
    """What a header says. Its unit tells a pressure ``P`` from a power ``P``.

    >>> [(h.role, h.unit) for h in map(read_header, ["Q [l/s]", "p_bar", "P (kW)", "Notes"])]
    [('flow', 'l/s'), ('pressure', 'bar'), ('power', 'kW'), (None, None)]
    """
    if not 0 < len(text) <= 80 or _NEVER.search(said := words(text)):
        return Header(text)
    if _NAME.fullmatch(said):
        return Header(text, "name")
    candidates = []
    near: list[tuple[bool, bool, int, str]] = []
    for role, about in ROLES.items():
        word = re.search(rf"\b({about.words})\b", said)
        if not (found := word or re.match(rf"({about.symbols})\b", said)):
            continue
        header = header_as(text, role)
        holds = header.unit or _holds_without_unit(header, bool(word), len(said) - found.end() < 3)
        if holds and not re.search(rf"\b({about.never})\b", said):
            candidates.append((header.unit is None, not word, found.start(), header))
        elif header.unit or word or (header.odd_unit and not header.other_kind):
            near.append((not header.unit, not word, len(near), role))
    if candidates:
        best = min(candidates, key=lambda candidate: candidate[:3])[3]
        if best.unit or not _whole_unit(text, "head"):
            return best
    for role in _BY_UNIT:
        if (unit := _whole_unit(tidy(text), role)) and _tells(unit, role):
            return Header(text, role, unit)
    return Header(text, resembles=min(near)[-1] if near else None)


def _tells(unit: str | None, role: str) -> bool:
    """Whether a unit alone points to its role: mm is a size, and (-) may be any ratio."""
    start = {"head": r"\W*(m(?!m)|f)", "efficiency": r"\W*(%|p)"}.get(role, "")
    return unit is not None and bool(re.match(start, unit, re.I))


def unit_as(header: Header, role: str) -> str | None:
    """A column's unit if it had this role, from its header or the row of units."""
    return header_as(header.text[:80], role).unit or as_unit(header.unit or header.odd_unit, role)


def looks_like(header: Header) -> str:
    """The role that a column's name, or else its unit, brings to mind; or nothing."""
    by_unit = (role for role in _BY_UNIT if _tells(unit_as(header, role), role))
    remark = header.settled or _NEVER.search(words(header.text))
    return header.role or header.resembles or ("" if remark else next(by_unit, ""))


def _holds_without_unit(header: Header, by_word: bool, alone: bool) -> bool:
    """Whether a name is enough: "T (°C)" is no torque, and "Inlet (m/s)" is no gauge."""
    if by_word:
        return not (header.role in GAUGES and header.other_kind) or "press" in header.text.lower()
    if header.odd_unit:
        return header.role in ("flow", "head") and not (header.other_kind or header.doubt)
    return alone and not _BRACKETS.search(header.text)
