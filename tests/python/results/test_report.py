"""The report in a real browser: every page, the address, the table and print."""

import re

import pytest

import indexbook
from indexbook.report import PAGES
from support.report import DESKTOP, PHONE, Report, without_its_chart_library

# For each table: the columns that are out of sight, what its cue says, and whether the rest of it is sound.
OVERFLOWS = """() => [...document.querySelectorAll("[data-table]")].flatMap(frame => {
    const scroller = frame.querySelector(".scroll"), cue = frame.querySelector(".more");
    const measure = () => {
        const box = scroller.getBoundingClientRect(), [label, ...cells] = frame.querySelector("tbody tr").cells;
        const pinned = label.getBoundingClientRect(), isWithin = cell => {
            const {left, right} = cell.getBoundingClientRect();
            return left >= pinned.right - 1 && right <= box.right + 1;
        };
        const hidden = cells.filter(cell => !isWithin(cell));
        const isBlank = cell => getComputedStyle(cell).color === "rgba(0, 0, 0, 0)";
        return {
            table: frame.dataset.table,
            hidden: hidden.length,
            cued: cue.offsetHeight ? (cue.innerText.match(/\\d+/g) ?? []).reduce((sum, each) => sum + +each, 0) : 0,
            is_pinned: Math.abs(pinned.left - box.left) < 1,
            cuts_a_figure: hidden.some(cell => cell.matches(".number") && !isBlank(cell)),
            has_room: cells.every(cell => !cell.matches(".number") || cell.offsetWidth <= box.right - pinned.right + 1),
        };
    };
    const first = measure();
    scroller.scrollLeft = 9999;
    scroller.dispatchEvent(new Event("scroll"));
    return [first, measure()];
})"""
LAYOUT = """() => ({
    width: document.documentElement.scrollWidth,
    undrawn: document.querySelectorAll(".chart:not(:has(.plot-container))").length,
    markup: document.querySelectorAll("main img, main script, main svg a, a[href='x']").length,
    unlabelled: [...document.querySelectorAll("input, select")].filter(
        each => !each.labels.length && !each.ariaLabel).length,
})"""

# All that a view shows: its title, its text, its controls' values and its charts' points.
CONTENT = """() => {
    const main = document.querySelector("main").cloneNode(true), all = what => [...document.querySelectorAll(what)];
    main.querySelectorAll(".chart, .more, .printed").forEach(each => each.remove());
    const points = all(".chart").map(chart => chart.data.map(({name, x, y}) => [name, x, y]));
    return [document.title, main.textContent, all("select, input").map(each => each.value), JSON.stringify(points)];
}"""


@pytest.fixture(scope="module")
def draws_charts():
    return True


def check_layout(report, view, width):
    assert report.page.evaluate(LAYOUT) == {"width": width, "undrawn": 0, "markup": 0, "unlabelled": 0}, view
    text = report.text
    assert not re.search(r"\b(undefined|NaN|null|Infinity|false|object Object)\b", text), view
    assert "leads nowhere" not in text, view
    assert "address is ignored" not in text, view
    for table in report.page.evaluate(OVERFLOWS):
        sound = {"cued": table["hidden"], "is_pinned": True, "cuts_a_figure": False, "has_room": True}
        assert table == table | sound, (view, width)


def use_each_kind_of_control(report):
    for selector in (".switch button", "section select", "thead button", "input[type=search]"):
        if not (control := report.page.query_selector(f"main {selector}")):
            continue
        before = report.view
        if "select" in selector:
            control.select_option(index=1 if control.evaluate("list => list.selectedIndex") != 1 else 0)
        elif "search" in selector:
            control.fill("c")
        else:
            control.evaluate("button => button.click()")
        assert report.view != before, selector


def test_every_page_fits_a_phone_and_a_desktop_and_comes_back_on_reload(demo_report, hundred_report, tmp_path):
    in_the_demo = demo_report.visit("review/libertyq_europe").links(":is(header, .tabs)")
    in_the_demo += ["#volatility/eafe_min_vol", "#review/eafe_min_vol", "#factsheet/eafe"]
    in_the_demo += demo_report.visit("risk").links("[data-table=backtests]")[:1]
    # What the demo lacks, such as a hundred indexes, other currencies, a blend and a skipped review.
    others = ["#overview", "#breaches", "#quality", "#selection/built", "#derivation/target", "#compare/hedged/fund"]
    others += ["#factsheet/hedged", "#factsheet/mix", "#review/skips/2020-11-30", "#review/calm", "#open/calm"]
    assert len({view.split("/")[0] for view in in_the_demo + others}) == len(PAGES)
    for report, views in ((demo_report, in_the_demo), (hundred_report, others)):
        report.resize(PHONE)
        for view in views:
            check_layout(report.visit(view), view, PHONE)
        titles, copy = set(), Report(report.page.context.browser, without_its_chart_library(report.file, tmp_path))
        report.resize(DESKTOP)
        for view in views:
            check_layout(report.visit(view), view, DESKTOP)
            titles.add(report.page.title())
            use_each_kind_of_control(copy.visit(view))
            before = copy.page.evaluate(CONTENT)
            copy.reload()
            assert copy.page.evaluate(CONTENT) == before, view
        assert len(titles) >= len(views) - 1, "only #compare can be the same view as an index's tab"
        assert not report.troubles + copy.troubles
        copy.page.close()


def test_a_hundred_indexes_are_all_drawn_and_stay_under_15_mb(hundred_report, hundred_indexes):
    assert (hundred_indexes / "current" / "report.html").stat().st_size < 15e6
    query = "select count(distinct index_id) from index_performance"
    ((count,),) = indexbook.open_release(hundred_indexes).sql(query).fetchall()
    traces = hundred_report.visit("overview?highlight=top_50").traces("The growth")
    assert len(traces) == count > 100
    assert [trace["colour"] for trace in traces.values()].count(traces["top_50"]["colour"]) == 1


def test_a_control_keeps_its_focus_and_the_scroll_position_and_back_undoes_it(demo_report):
    page = demo_report.visit("factsheet/libertyq_europe").page
    gross = demo_report.figures()
    page.evaluate("scrollTo(0, 120)")
    page.click("#choose-return-net")
    assert page.evaluate("[document.activeElement.id, scrollY]") == ["choose-return-net", 120]
    assert "Net level in USD" in demo_report.figures()
    before = page.evaluate(CONTENT)
    page.wait_for_function("() => history.state.scroll === 120")
    demo_report.reload()
    assert (page.evaluate(CONTENT), page.evaluate("scrollY")) == (before, 120)
    page.click(".tabs a:text('Holdings')")
    assert (demo_report.view, page.evaluate("scrollY")) == ("#holdings/libertyq_europe?return=net", 0)
    assert page.title().startswith("Holdings – LibertyQ Europe")
    everything = demo_report.table("holdings")
    page.type("#holdings-search", "fin")
    assert page.evaluate("document.activeElement.id") == "holdings-search"
    assert 0 < len(demo_report.table("holdings")) < len(everything)
    page.go_back()
    assert (demo_report.table("holdings"), page.input_value("#holdings-search")) == (everything, "")
    page.go_back()
    assert (page.evaluate("scrollY"), "Net level in USD" in demo_report.figures()) == (120, True)
    page.go_back()
    assert demo_report.figures() == gross


@pytest.mark.parametrize(
    ("view", "said"),
    [
        ("nothing", "There is no page “nothing”"),
        ("factsheet", "It names no index"),
        ("factsheet/%E0", "There is no index “%E0”"),
        ("factsheet/calm/more", "has no part “more”"),
        ("review/calm/2020-01-01", "There is no review on “2020-01-01”"),
        ("volatility/calm", "calm has no page “Risk and limits”"),
        ("compare/calm/nothing", "There is no index or series “nothing”"),
        ("factsheet/calm?return=total", "does not have “return=total”"),
        ("compare/calm?from=2020-02-31", "does not have “from=2020-02-31”"),
        ("quality?findings.company=ZZ", "does not have “findings.company=ZZ”"),
    ],
)
def test_a_wrong_address_says_so(hundred_report, view, said):
    assert said in hundred_report.visit(view).text


def test_a_table_sorts_by_value_and_its_cue_leads_to_every_column(hundred_report):
    page = hundred_report.visit("overview?against.rows=all").page
    for is_descending in (True, False):
        page.click("#against-sort-return")
        returns = [float(row["Return"].replace("−", "-").split("%")[0]) for row in hundred_report.table("against")]
        assert returns == sorted(returns, reverse=is_descending)
    hundred_report.resize(PHONE)
    hundred_report.visit("factsheet/calm")
    titles, seen = set(hundred_report.table("performance")[0]), set()
    cue = page.locator("[data-table=performance] .more button").last
    for _ in titles:
        seen |= set(page.locator("[data-table=performance] thead th:not([class*=beyond])").all_inner_texts())
        if words := cue.text_content():
            cue.click()
            page.wait_for_function("([cue, words]) => cue.textContent !== words", arg=[cue.element_handle(), words])
    assert seen == titles


def test_names_stay_text_on_the_page_and_in_a_download_that_has_ids_and_dates(demo_report, awkward_names):
    out, names = awkward_names
    script, formula, _, sum_ = names
    assert names[script] in demo_report.visit("holdings/libertyq_europe").text
    rows = {row["security_id"]: row for row in demo_report.download("holdings")}
    assert [rows[each]["Security"] for each in (script, formula, sum_)] == [names[script], "'=1+1", "'-2+3"]
    assert {(row["index_id"], row["date"]) for row in rows.values()} == {("libertyq_europe", "2023-11-15")}
    query = "select security_id, weight from index_holdings where index_id = 'libertyq_europe' and date = '2023-11-15'"
    weights = dict(indexbook.open_release(out).sql(query).fetchall())
    assert {key: float(row["Weight"]) for key, row in rows.items()} == pytest.approx(weights, abs=1e-8)


def test_findings_are_found_by_company_check_and_severity_and_a_phone_shows_their_text(hundred_report):
    def found(choices):
        return {
            (row["Company"], row["Severity"]) for row in hundred_report.visit(f"quality?{choices}").table("findings")
        }

    assert found("findings.search=C") == found("findings.company=C") == {("Company C (C)", "Warning")}
    assert found("findings.check=price_jump") == {("Company C (C)", "Warning"), ("Company CAT (CAT)", "Accepted")}
    hundred_report.resize(PHONE)
    assert found("findings.severity=accepted") == {("Company CAT (CAT)", "Accepted")}
    text = hundred_report.page.locator("[data-table=findings] .below p")
    assert "Accepted: The exchange confirmed it" in text.inner_text()
    assert text.bounding_box()["x"] + text.bounding_box()["width"] <= PHONE


@pytest.mark.parametrize(("index_id", "paper"), [("eafe_min_vol", "Letter"), ("libertyq_international_hedged", "A4")])
def test_a_factsheet_prints_on_two_pages_with_its_name_on_each(demo_report, index_id, paper):
    page = demo_report.visit(f"factsheet/{index_id}?return=net").page
    name, before = page.inner_text("h1"), demo_report.text
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 2
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    first, second = page.locator(".sheet").all_inner_texts()
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert name in first
    assert second.startswith(name)
    assert re.search(r"Return type\s+Net", first)
    assert "Synthetic demo data" in first
    assert demo_report.text == before
