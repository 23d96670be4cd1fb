"""The site's reader, in Node, against the package's."""

from itertools import islice

import pytest

import pumplab as pl
from pumplab.units.arguments import measures
from pumplab.units.kinds import KINDS
from pumplab.units.vocabulary import CASE_MATTERS, NAMES

from ...units.test_reading import jumbles
from ...units.test_reading import test_quantities_are_read_as_typed as _as_typed
from ...units.test_trade_spellings import READ, REFUSED, RESTORED

pytestmark = pytest.mark.filterwarnings("ignore::pumplab.PumplabWarning")

SCRIPT = """texts => texts.map(text => {
  const {quantity, printed, measures, KINDS, Refusal} = pumplabQuantities;
  try {
    const value = quantity(text);
    return [value.m, printed(value), Object.keys(KINDS).filter(kind => measures(value, kind))];
  } catch (error) { if (error instanceof Refusal) return [null, error.message, []]; throw error; }
})"""


def in_package(text):
    try:
        return pl.quantity(text).m, str(pl.quantity(text))
    except pl.PumplabError as error:
        return None, str(error)


def test_the_site_reads_and_refuses_as_the_package_does(node):
    texts = [text for text, *_ in (*READ, *RESTORED, *REFUSED)]
    texts += [f"2 {prefix}{word}" for word in (*NAMES, *CASE_MATTERS) for prefix in ("", *"akM")]
    for text, (number, said, _) in zip(texts, node(SCRIPT, texts), strict=True):
        wanted, words = in_package(text)
        # The order of a unit's factors depends on earlier tests.
        assert (number, sorted(said)) == (pytest.approx(wanted), sorted(words)), text


def test_the_site_never_reads_what_the_package_does_not(node):
    usual = [text for text, *_ in _as_typed.pytestmark[0].args[1]]
    texts = [*usual, *islice(jumbles(seed=2), 3000)]
    results = zip(texts, node(SCRIPT, texts), strict=True)
    read = {text: found for text, found in results if found[0] is not None}
    assert read.keys() >= set(usual) and len(read) > 400
    for text, (number, said, kinds) in read.items():
        value = pl.quantity(text)
        assert number == pytest.approx(value.m, rel=1e-9), text
        assert kinds == [kind for kind in KINDS if measures(value, kind)], text
        assert sorted(said) == sorted(str(value)), text
