"""The words for units: what each means, which take a prefix, and which are too doubtful to read.

These tables also serve the exported site's spelling.js.
"""

import re
from typing import Any

# Pint's name, then the other spellings that mean it, in any letter case. Several overrule Pint,
# which reads cp as a cup, C as a coulomb, mil as an angle and Hz as a radian per second.
_SPELLINGS = """
    m meter meters metre metres mtr mtrs mts mlc mcl mfs; mm mms; cm cms; km kms;
    um micron microns; ft feet foot '; inch in inches "; thou mil mils; acre ac; acre_foot af;
    L lt lts lit ltr ltrs liter liters litre litres; mL cc ccm; m**3 cbm; ft**3 cf cft;
    gallon gal gals usgal usg gallons; megagallon mgal mmgal; imperial_gallon igal impgal ukgal;
    oil_barrel bbl bbls barrel barrels; megaoil_barrel mmbbl;
    s sec secs seg sek second seconds; minute min mins minutes; hour h hr hrs hours uur;
    day d days; year yr years; gallon/s gps; gpm usgpm; gph usgph; gallon/day gpd usgpd; mgd usmgd;
    kilogallon/day kgpd; ft**3/day cfd; m/minute mpm;
    imperial_gallon/minute igpm impgpm ukgpm; imperial_gallon/hour igph; imperial_gallon/day igpd;
    megaimperial_gallon/day imgd migd; cfs cusec cusecs; cfm acfm icfm; ft**3/hour cfh acfh;
    bpd bopd bwpd bfpd blpd bpsd; kilobpd kbd kbopd; megabpd mmbpd mmbopd mmbd;
    oil_barrel/hour bph; oil_barrel/minute bpm; L/s lps; L/minute lpm; L/hour lph; L/day lpd;
    kiloliter/day kld; megaliter/day mld; m**3/s cumec cumecs m3s m3ps; m**3/minute cmm;
    m**3/hour cmh m3h m3ph m3hr; m**3/day cmd; ft/s fps; ft/minute fpm; km/hour kmh kmph;
    kg kgs; g gm gms; metric_ton t mt tonne tonnes; lb lbs lbm; lb/ft**3 pcf; lb/gallon ppg;
    lbf; kgf kp kilopond; N; N*m nm; kN*m knm; N*cm ncm; daN*m danm;
    Pa; MPa; GPa; bar bars; mbar mbars; psi psid; psf; kgf/cm**2 ksc; atm; mmHg; cmHg; inHg;
    millitorr mtorr; J; MJ; GJ; megaBtu mmbtu; W; MW; GW; MWh; GWh; TWh;
    hp bhp whp; metric_horsepower cv ps pk ch; cP cps cpoise; cSt cs;
    rpm spm upm tpm; revolution/s rps; revolution/hour rph; revolution/hertz_second hz hertz;
    revolution rev revs r tr omw giri stroke strokes; radian rad rads; degree ° deg degrees;
    degC c °c celsius; degF f °f fahrenheit; degR °r rankine; K °k kelvin;
    dimensionless; percent % pct; USD $ dollar dollars
"""

# A symbol, then the prefixes that engineers put on it. No other pair is read, or acfm would be
# an atto-cfm. A prefix that is written out, as in kilopascal, goes on any unit.
_PREFIXES = """
    m μ d da h; in μ u; ft k; L n μ u c d h k M G; l μ u G; gal k; bbl k; s n μ m; Hz m k M G;
    rpm k; rad m; gpm k; gph k; cfs k; cfm k; bpd k; g n μ u m M; t M G; lb k; mol μ m k;
    N m c da k M; lbf k; Pa μ u m d da h k; bar μ u c d k; psi k M; P m; J m k T; cal k M G; Btu k;
    W μ u m k T; Wh m k; V μ m k; A μ m k; VA k M; Ah m; ohm k M; Ω k M; S μ u m; USD k M;
    liter k; liters k; watt k; watts k; gallons k M; barrels k
"""

NAMES = {word.lower(): row[0] for row in map(str.split, _SPELLINGS.split(";")) for word in row}
CASE_MATTERS = {"P": "poise", "St": "stokes", "mn": "minute", "mls": "mL", "U": "revolution"}
CASE_MATTERS |= {"mNm": "mN*m"}
for _symbol, *_prefixes in map(str.split, _PREFIXES.split(";")):
    for _prefix in _prefixes:
        if _prefix in "nμumMGT":
            CASE_MATTERS[_prefix + _symbol] = _prefix + _symbol
        else:
            NAMES[(_prefix + _symbol).lower()] = _prefix + _symbol

LOGARITHMIC = "decibel|decade|octave|neper"


def _without_dots(found: re.Match[str]) -> str:
    return found[0].replace(".", "")


def _water_column(found: re.Match[str]) -> str:
    return f"{found[1].lower()}_of_water"


# Whole phrases, rewritten before the text is split into names.
PHRASES: list[tuple[str, Any]] = [
    (
        r"\b(r\.p\.[ms]|[gl]\.p\.[hms]|p\.s\.i(\.[ag])?|h\.p|u\.s|m\.c\.[ae]|m\.l\.c)\b\.?",
        _without_dots,
    ),
    (r"(?:°|\bdeg(?:ree)?s?\.?)\s*(c|f|k|r)(?:elsius|ahrenheit|elvin)?\b", r"°\1"),
    (r"\bmpa[\s.*-]*s(?:ec)?\b", "mPa s"),
    (r"^o([cf])$", r"°\1"),
    (r"^r$", "°R"),
    # Two units with no space between them.
    (r"^pas$", "Pa s"),
    (r"^ns(?=[\s/*.]+m)", "N s"),
    (r"^kg\s*/\s*ms$", "kg/m s"),
    (r"/\s*(m|kg)k$", r"/\1 K"),
    (r"^(kg|k?n)m\^?-([23])$", r"\1/m^\2"),
    (r"\b(m|cm|ft|l)s\^?-([12])\b", r"\1/s^\2"),
    (r"(cm\^?2|hg)([ag])$", r"\1 \2"),
    # Words.
    (r"^met(?:er|re)s?\b", "m"),
    (r"^f(?:ee|oo)t\b", "ft"),
    (r'^inch(?:es)?\b|^"(?=\s*[hw])|^i(?=w[cg]$)', "in"),
    (
        r"^([mc]?m|ft|in)[\s_.]*(?:of[\s_]+)?"
        r"(?:h2[o0]|water(?: column| gau?ge)?|(?:w\.?[cgks]|aq|c[ae])\b\.?)",
        _water_column,
    ),
    (r"\b([mc]m|in)\.?\s+(?:of\s+)?(?:hg|mercury)\b", r"\1Hg"),
    (r"\s+(?:of\s+)?(?:head|liquid)$", ""),
    (r"^(gal|gp[mhd])(?:lons?)?[\s(]+(us|uk|imp)\b\.?\)?", r"\2 \1"),
    (r"\bus\s+(?=g|mgd)", ""),
    (r"\b(?:imp|imperial|uk)\.?\s+(gal|gp[mhd]|mgd)(?:lons?)?\b", r"i\1"),
    (r"^million\s+(?=gal|lit|barrel|bbl)", "mega"),
    (r"\b(?:cubic|cu)\.?\s*(m|meters?|metres?|ft|feet|foot|in|inch|inches)\b", r"\1^3"),
    (r"\b(?:square|sq)\.?\s*(m|meters?|metres?|ft|feet|foot|in|inch|inches)\b", r"\1^2"),
    (r"\bmetric\s+(?:hp|horsepower)\b", "metric_horsepower"),
    (r"\bmetric\s+ton(?:ne)?s?\b", "t"),
    (r"\bper\s*cent\b", "%"),
    (r"\bper\b", "/"),
    # Letters whose meaning depends on their place.
    (r"^(?-i:Ml)(?=\s*/\s*d)", "ML"),  # as waterworks write megaliters a day
    (r"(?-i:nL)\b", "nanoliter"),  # Any other nl is a normal liter.
    (r"^a(?=m\^?3)", ""),  # actual cubic meters
    (r"^(k|mm)?b(?=\s*/\s*d)", r"\1bbl"),
    (r"^kt(?=\s*/)", "kilotonne"),
    (r"^mb$", "mbar"),
    (r"^at[üg]$", "at gauge"),
    (r"^bar ?\(?[üe]\)?$", "barg"),
    (r"^(m\^?3\s*/\s*)u$", r"\1h"),  # Dutch uur; a capital U is otherwise a German turn.
    (r"/\s*(?:(?-i:u)|std)$", "/h"),
    (r"^u(?=\s*/)", "rev"),
    (r"/\s*mn$", "/min"),
    (r"^(m\^?3|l)\s*/\s*j$", r"\1/day"),  # French jour
    # Where the pound or the kilogram can only be a force.
    (r"^(ft|foot|in|inch)[\s.*-]*(?:lbs?|lbf|pounds?)\b", r"\1 lbf"),
    (r"^(?:lbs?|lbf|pounds?)[\s.*-]*(ft|feet|foot|in)$", r"lbf \1"),
    (r"^lb[\s.*-]+s(?:ec)?\s*/\s*(in|ft)\^?2$", r"lbf s/\1^2"),
    (r"^lbs?\s*/\s*(in|ft)\^?2\b", r"lbf/\1^2"),
    (r"^kg\s*/\s*cm\^?2\b", "kgf/cm^2"),
]

# What is refused once the phrases are rewritten, under the name of its refusal.
DOUBTFUL = {
    "standard": re.compile(
        r"\b(?:[kmb]{0,2}(?:[ns]d?m\^?3|s(?:cf|cc?m|tb)[mhds]?|ncm[hd]|[ns]lp?[mh])|[ns]l(?= ?/)"
        r"|m\^?3 ?\(?n|[ns]tp|anr|std|normal|standard)\b",
        re.I,
    ),
    "thousand": re.compile(
        r"\b(?:m(?:bbls?|b[owfl]?p?[dh]|b(?= ?/)|m?cf[dhm]?|btu|lbs?)\b|km\^?3 ?/ ?[hdms])", re.I
    ),
    "mega": re.compile(r"\b(?:Mbar|Ml|MG|mgal|Mm\^?3|M[Mm]\^?3(?= ?/ ?[Dd]))\b"),
    "ata": re.compile(r"\bata\b", re.I),
    "two meanings": re.compile(r"\b(?:gr|grad)\b", re.I),
    "efflux": re.compile(r"\b(?:ssu|sus|ssf|saybolt|engler|redwood)\b|^° ?e$", re.I),
    "exponent": re.compile(r"^e(?![a-z_])", re.I),
}
