"""The site's reader against the package's, on trade spellings and damaged numbers."""

import pytest

import pumplab as pl
from pumplab.course.site.quantities import reading_script
from pumplab.units.vocabulary import CASE_MATTERS, NAMES

from ..units.test_trade_spellings import READ, REFUSED, RESTORED

SCRIPT = """texts => texts.map(text => {
  const {quantity, printed, Refusal} = pumplabQuantities;
  try { return [quantity(text).m, printed(quantity(text))]; }
  catch (error) { if (error instanceof Refusal) return [null, error.message]; throw error; }
})"""


def in_package(text):
    try:
        return pl.quantity(text).m, str(pl.quantity(text))
    except pl.PumplabError as error:
        return None, str(error)


def test_the_site_reads_and_refuses_as_the_package_does(browser):
    texts = [text for text, *_ in (*READ, *RESTORED, *REFUSED)]
    texts += [f"2 {prefix}{word}" for word in (*NAMES, *CASE_MATTERS) for prefix in ("", *"akM")]
    with browser.new_page() as page:
        page.set_content(f"<script>{reading_script()}</script>")
        results = page.evaluate(SCRIPT, texts)
    for text, (number, said) in zip(texts, results, strict=True):
        wanted, words = in_package(text)
        # The order of a unit's factors depends on earlier tests.
        assert (number, sorted(said)) == (pytest.approx(wanted), sorted(words)), text
