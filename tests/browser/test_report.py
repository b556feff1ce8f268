"""report.html in headless Chromium: the one on PATH, or the one that HULLPROOF_CHROMIUM names."""

import json
import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

import hullproof
from tests.support import ROOT, RULE_CASE

A4_TEXT_WIDTH = 688  # 182 mm in CSS pixels
A4_TEXT_HEIGHT = 1016  # 269 mm
OVERFLOWING = """[...document.querySelectorAll('table, td, th, img, p, pre, li')]
    .filter(e => e.getBoundingClientRect().right > innerWidth + 1 || e.scrollWidth > e.clientWidth + 1)
    .map(e => e.outerHTML.slice(0, 120))"""


@pytest.fixture(scope="module")
def browser():
    names = [os.environ.get("HULLPROOF_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "Install Chromium, or set HULLPROOF_CHROMIUM."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    out = tmp_path_factory.mktemp("report")
    result = hullproof.verify()
    assert result
    result.write(out)
    return out


def opened(browser, path):
    page = browser.new_context(offline=True).new_page()
    page.trouble = []
    page.on("request", lambda request: request.url.startswith(("data:", path.as_uri())) or page.trouble.append(request))
    page.on("console", page.trouble.append)
    page.goto(path.as_uri())
    return page


@pytest.fixture
def page(browser, folder):
    page = opened(browser, folder / "report.html")
    yield page
    page.close()


def test_it_opens_offline_with_each_methods_evidence_and_then_the_known_misses(page, folder):
    results = json.loads((folder / "results.json").read_text())
    assert page.trouble == []
    assert page.locator(".outcome strong").inner_text() == "PASSED, WITH KNOWN MISSES"
    assert page.locator("h2").all_inner_texts()[:2] == ["Evidence by method", "Known misses"]
    assert page.locator("table.evidence td:first-child").all_inner_texts() == list(results["evidence"])
    totals = page.locator("#counts + table td:last-child").all_inner_texts()
    assert totals == [*map(str, results["counts"].values())][: len(totals)]


def test_every_plot_is_drawn_and_every_link_leads_somewhere(page):
    assert page.locator("img").count() > 40
    assert page.evaluate("[...document.images].every(image => image.complete && image.naturalWidth > 100)")
    assert page.evaluate("[...document.links].every(a => document.getElementById(decodeURIComponent(a.hash.slice(1))))")


def test_long_tables_fold_on_screen_and_unfold_on_paper(page):
    case = page.locator('[id="paik2019/scenario-probabilities"]')
    folded = case.locator("details", has_text="probability[50]").first
    row = folded.get_by_text("probability[50]")
    assert case.get_by_text("probability[14]").first.is_visible()  # an erratum stays in sight
    assert not row.is_visible()
    folded.locator("summary").click()
    assert row.is_visible()
    folded.locator("summary").click()
    height = folded.bounding_box()["height"]
    page.emulate_media(media="print")
    assert folded.bounding_box()["height"] > 20 * height


def test_nothing_is_cut_off_on_a4(page):
    page.emulate_media(media="print")
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    assert page.evaluate(OVERFLOWING) == []


def test_a_users_markup_stays_text(browser, write, tmp_path):
    title = "<script>document.title='x'</script><b id=injected>A & B</b>"
    hullproof.verify(write("case.toml", RULE_CASE.replace("A VLCC", title))).write(tmp_path / "out")
    page = opened(browser, tmp_path / "out/report.html")
    assert page.locator("h3").inner_text() == title
    assert page.locator("script, #injected").count() == 0


def test_a_tools_report_fits_a4_with_its_deviations_on_the_first_page(browser, write, tmp_path):
    known = write("known.toml", '[[deviation]]\ncase = "paik2019/vlcc-*"\nreason = "We give magnitudes."')
    result = hullproof.verify(keyword="ur_s11", tool="tests.verification.stand_ins:Unsigned", deviations=known)
    assert not result
    result.write(tmp_path)
    page = opened(browser, tmp_path / "report.html")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    assert page.evaluate(OVERFLOWING) == []
    assert page.get_by_text("We give magnitudes.").first.bounding_box()["y"] < 900


@pytest.mark.parametrize("ship", ["tanker", "general-cargo", "fpso"])
def test_a_review_has_its_outcome_on_the_first_page_its_tables_on_two_and_nothing_cut_off(browser, tmp_path, ship):
    review = hullproof.assess(ROOT / "examples/ships" / ship / "ship.toml")
    assert review
    review.write(tmp_path)
    page = opened(browser, tmp_path / "report.html")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": A4_TEXT_WIDTH, "height": 1000})
    assert (page.trouble, page.evaluate(OVERFLOWING)) == ([], [])
    assert page.evaluate("[...document.images].every(image => image.complete && image.naturalWidth > 100)")
    first = page.locator("#first-page")
    assert first.locator("table").first.bounding_box()["y"] < A4_TEXT_HEIGHT / 2
    assert first.bounding_box()["height"] < 2 * A4_TEXT_HEIGHT
    assert first.locator(".outcome strong").inner_text() == review.outcome
    assert first.locator("table").count() == 3 + bool(review.details.claims)
