"""The report, in a real browser."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

import indexbook

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
VIEWS = [
    *("review/eafe", "volatility/europe_min_vol", "review/europe_min_vol", "review/libertyq_europe/2022-05-31"),
    *("compare/libertyq_europe/europe_min_vol", "compare/libertyq_international_hedged", "review/libertyq_europe"),
]


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not on PATH")
def test_every_page_draws_offline_with_no_error_and_names_stay_text(awkward_names):
    out, names = awkward_names
    address, script_name = (out / "current" / "report.html").as_uri(), next(iter(names.values()))
    troubles = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET).new_page()
        page.on("console", lambda message: troubles.append(message.text))
        page.on("pageerror", troubles.append)
        page.on("dialog", lambda dialog: (troubles.append("a dialog"), dialog.dismiss()))
        page.on("request", lambda request: request.url.startswith(address) or troubles.append(request.url))
        page.set_viewport_size({"width": 390, "height": 800})
        page.goto(address)

        def visit(place):
            page.evaluate(
                """place => new Promise(done => {
                    addEventListener("hashchange", done, {once: true}); location.hash = place; })""",
                place,
            )
            assert page.locator(".chart").count() == page.locator(".chart .plot-container").count()
            assert page.evaluate("document.documentElement.scrollWidth") <= 390
            assert not page.locator("main img, main script, main svg a").count()
            text = page.inner_text("main")
            assert not {"undefined", "NaN", "null"} & set(text.split())
            return text

        ids = page.evaluate("INDEXES.map(index => index.index_id)")
        places = page.evaluate("PAGES.map(([key]) => key)") + [f"factsheet/{each}" for each in ids]
        texts = {place: visit(place) for place in [*places, *VIEWS]}

        assert script_name in texts["factsheet/libertyq_europe"]
        assert "Synthetic demo data" in texts["overview"]
        assert "100.0" in texts["quality"], "the restatement of 1%, in basis points"
        page.fill("input[type=search]", "<script>")
        assert page.locator("section", has_text="Scores").locator("tbody tr").count() == 1

        release = indexbook.open_release(out)
        for title in ("Calendar years", "Price to book", "In the parent", "Attribution by sector", "Rules", "3 months"):
            assert title in texts["factsheet/libertyq_europe"]
        assert "Largest members" in texts["factsheet/europe"]
        assert "Marginal risk" in texts["review/europe_min_vol"]
        ((count,),) = release.sql("""select additions from reviews
            where index_id = 'libertyq_europe' and review_date = '2022-05-31'""").fetchall()
        visit("review/libertyq_europe/2022-05-31")
        assert page.locator("section", has_text="Additions").first.locator("tbody tr").count() == count
        ((index_id, day, count),) = release.sql(
            "select index_id, review_date, exits from reviews order by exits desc, index_id, review_date limit 1"
        ).fetchall()
        visit(f"review/{index_id}/{day}")
        assert page.locator("section", has_text="just before the review").locator("tbody tr").count() == count > 0
        visit("review/libertyq_europe")
        assert page.locator("section", has_text="were not selected").locator("tbody tr").count() == 10
        comparison = release.compare("libertyq_europe", "europe_min_vol")
        assert f"{comparison.weight_overlap:.1%}" in texts["compare/libertyq_europe/europe_min_vol"]
        visit("factsheet/libertyq_europe")
        for return_type in ("price", "net"):
            page.click(f"button:text('{return_type}')")
            level = release.levels("libertyq_europe", return_type).fetchall()[-1][1]
            assert f"{level:,.2f}" in page.inner_text(".figures")
    assert not troubles
