"""A worksheet opened from disk: fill it in, reload, save, and mark what was saved."""

import csv

import pytest
from playwright.sync_api import expect

from pumplab.course.cli import main
from pumplab.practice.registry import exercise, exercises

NO_STORAGE = """Object.defineProperty(window, "localStorage", {
  get() { throw new DOMException("denied", "SecurityError"); }})"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("homework")
    (folder / "roster.csv").write_text("id,name\n0071,Zoë </script> O'Neil\n0412,Bo\n", "utf-8")
    question = next(id for id in exercises(1) if "choice" in exercise(id).parts)
    what = ["--exercises", "pump-efficiency", question, "--seed", "w", "--out", str(folder)]
    assert main(["worksheets", str(folder / "roster.csv"), *what]) == 0
    return folder


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize("storage", [True, False])
def test_fill_reload_save_and_mark(browser, folder, tmp_path, storage):
    own, other = sorted(path.as_uri() for path in folder.glob("sheets/*"))
    letter = rows(folder / "key.csv")[2]["answer"]
    with browser.new_context(offline=True, viewport={"width": 360, "height": 700}) as context:
        context.add_init_script("" if storage else NO_STORAGE)
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(own)
        power, warning = page.locator('[name="1a"]'), page.locator("#warning-1a")
        for typed, words in [("P = 1.97e0", "Add the unit"), ("1,471 kW", "two ways")]:
            power.fill(typed)
            power.blur()
            expect(warning).to_contain_text(words)
        with page.expect_download():
            page.get_by_role("button", name="Save answers").click()
        expect(page.get_by_role("status")).to_contain_text("warning at 1a, then save again.")
        power.fill("1.471 kW")
        expect(warning).to_be_empty()
        page.locator('[name="1b"]').fill("0.616")
        page.locator("select").select_option(letter)
        expect(page.locator("#unstored")).to_be_visible(visible=not storage)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

        page.reload()
        expect(power).to_have_value("1.471 kW")
        with page.expect_download() as download:
            page.get_by_role("button", name="Save answers").click()
        file = tmp_path / "in" / download.value.suggested_filename
        download.value.save_as(file)
        expect(page.get_by_role("status")).to_have_text(
            f"Look for {file.name} in your downloads, and hand it in."
        )
        page.emulate_media(media="print")
        expect(page.locator("footer")).to_be_hidden()
        expect(power).to_be_visible()
        page.close()

        page = context.new_page()
        page.goto(other)
        page.locator("#open").set_input_files(file)
        expect(page.get_by_role("status")).to_contain_text("not saved from this sheet")
        expect(page.locator('[name="1a"]')).to_have_value("")
        page.goto(own)
        if not storage:
            for encoding in ("utf-16", "cp1252", "utf-8"):  # as an editor may save it again
                (again := tmp_path / f"{encoding}.txt").write_text(
                    file.read_text("utf-8"), encoding
                )
                page.locator('[name="1a"]').fill("")
                page.locator('[name="1b"]').fill("")
                page.locator("select").select_option("")
                page.locator("#open").set_input_files(again)
                expect(page.locator('[name="1a"]')).to_have_value("1.471 kW")
        expect(page.locator('[name="1a"]')).to_have_value("1.471 kW")
    assert not errors and file.stat().st_size < 500
    assert main(["mark", str(folder / "key.csv"), str(file.parent)]) == 0
    assert [row["percent"] for row in rows(tmp_path / "marked/scores.csv")] == ["100", ""]
