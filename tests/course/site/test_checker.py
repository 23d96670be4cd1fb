"""The site's checker and backend, in Node, against the package."""

from collections import Counter
from dataclasses import replace
from itertools import islice
from random import Random

import pytest
from bs4 import BeautifulSoup

import pumplab as pl
from pumplab.course.site.exercises import SiteForms
from pumplab.practice.attempts.store import Store
from pumplab.practice.checking.judging import Verdict

from .added import an_instructors_exercise  # noqa: F401
from .typed_answers import attempts

pytestmark = pytest.mark.filterwarnings("ignore::pumplab.PumplabWarning")

SEEDS = """sources => Promise.all(sources.map(async source =>
  (await pumplabExercises.load(source)).sets.map(set => set.seed)))"""
MARK = """async (sources, cases) => {
  const markers = {}, results = [];
  for (const [id, seed, answers] of cases) {
    const data = await pumplabExercises.load(sources[id]);
    markers[[id, seed]] ??= pumplabExercises.marker(data, data.sets.find(set => set.seed === seed));
    results.push(markers[[id, seed]](answers));
  }
  return results;
}"""


def exported(folder, ids, solutions=False):
    """The path of each exercise's data, with three sets of numbers."""
    forms = SiteForms(folder, solutions, sets=3)
    places = {id: BeautifulSoup(forms.html(id, root="."), "html.parser").div for id in ids}
    forms.write()
    return {id: str(folder / place["data-source"]) for id, place in places.items()}


def test_page_and_package_agree_on_5000_answers(node, tmp_path):
    sources = exported(tmp_path, pl.exercises())
    seeds = zip(sources, node(SEEDS, list(sources.values())), strict=True)
    tasks = [pl.exercise(id, seed) for id, some in seeds for seed in some]
    random = Random(1)
    checks = ((task, *each) for task in tasks * 20 for each in attempts(random, task))
    checks = list(islice(checks, 5000))
    results = node(MARK, sources, [[task.id, task.seed, answers] for task, answers, _ in checks])

    seen, reworded = Counter(), []
    for (task, answers, wanted), found in zip(checks, results, strict=True):
        case = task.id, task.seed, answers
        for field in ("first_wrong", "ask", "advice"):
            assert found[field] == getattr(wanted, field), case
            seen[field] += bool(found[field])
        assert list(found["parts"]) == list(wanted.parts), case
        for verdict, other in zip(wanted.parts.values(), found["parts"].values(), strict=True):
            other = Verdict(**other | {"slips": tuple(other["slips"])})
            assert replace(other, message="", read_as="") == replace(
                verdict, message="", read_as=""
            ), case
            # The package's advice on unlike terms names a function, which a page does not have.
            if other != verdict and "pl.quantity" not in verdict.message:
                reworded.append((other, verdict))
            seen.update({verdict.status: 1, "follows": verdict.follows, "slip": bool(verdict.slip)})
    # Where a value ends in a 5, its last bit decides the last figure shown.
    assert len(reworded) < 20, reworded
    assert len(checks) == 5000 and {task.id for task, *_ in checks} == sources.keys()
    for outcome in ("right", "wrong", "unreadable", "slip", "follows", "first_wrong", "ask"):
        assert seen[outcome] > 300


def test_the_site_gives_the_notebooks_views(node, tmp_path):
    task = pl.exercise("fire-nozzle")
    source = exported(tmp_path, [task.id], solutions=True)[task.id]
    wrong = {"total_head": "24.1 m", "shaft_power": "3.22 kW"}
    actions = [
        *[["state"], ["check", {}], ["check", {"total_head": "?!"}], ["check", wrong], ["hint"]],
        *[["check", wrong | {"hose_velocity_head": "1 m"}], ["solution", True], ["numbers"]],
        *[["numbers"], ["numbers", {"seed": None}], ["check", task.answer_key()], ["clear"]],
    ]
    script = """async (source, actions) => {
      const backend = new pumplabExercises.Backend(await pumplabExercises.load(source), null);
      return actions.map(([action, value]) => structuredClone(backend[action](value)));
    }"""
    form = task.form(Store())
    for (action, *values), found in zip(actions, node(script, source, actions), strict=True):
        wanted = getattr(form, action)(*values) | {"notice": "", "sketch": form.task.sketch.svg()}
        assert {name: found[name] for name in wanted} == wanted, action
