"""The report's research pages, held against the marts and `indexbook attribute`."""

from statistics import mean

import pytest

import indexbook
from indexbook.report import tables, write_report
from indexbook.results.release import open_release
from support.report import as_shown

FIFTHS = ["Worst fifth", "Second", "Third", "Fourth", "Best fifth"]


@pytest.mark.parametrize("by", ["security", "sector", "country"])
@pytest.mark.parametrize("span", [{}, {"from": "2022-03", "to": "2023-02"}])
def test_attribution_is_that_of_the_command(demo_report, awkward_names, demo_marts, by, span):
    choices = "".join(f"&{name}={month}" for name, month in span.items())
    report = demo_report.visit(f"attribution/libertyq_international?by={by}{choices}")
    release = indexbook.open_release(awkward_names[0])
    wanted = release.attribution("libertyq_international", span.get("from"), span.get("to"), by=by).fetchall()
    codes = {row["country_name"]: row["country"] for row in demo_marts("from securities")}
    *rows, total = report.download("contributions")
    shown = {
        row.get("security_id") or codes.get(name := row[by.capitalize()], name): [
            float(row[title]) for title in ("Index", "Parent", "Active")
        ]
        for row in rows
    }
    assert shown == {row[0]: pytest.approx(row[-3:], abs=2e-7) for row in wanted}
    active = sum(row[-1] for row in wanted)
    assert active == as_shown(report.figures()["Active return"])
    assert active == pytest.approx(float(total["Active"]), abs=1e-8)
    assert active == as_shown(report.table("contributions")[-1]["Active"])


def test_an_index_whose_months_do_not_fit_keeps_its_page_which_says_so(small_out, open_report, monkeypatch):
    monkeypatch.setattr(
        tables, "query_text", lambda name, real=tables.query_text: real(name).replace("<= 60000", "< 1")
    )
    with open_release(small_out / "current") as release:
        write_report(release, small_out / "current" / "report.html")
        (index,) = release.rows("select distinct index_id from security_contributions")
    assert "no room for this one's months" in open_report(small_out).visit(f"attribution/{index['index_id']}").text


def test_a_year_on_the_factsheet_leads_to_its_attribution(demo_report):
    (year,) = (row for row in demo_report.visit("factsheet/libertyq_europe").table("years") if row["Year"] == "2022")
    demo_report.page.click("[data-table=years] a:text('2022')")
    assert list(demo_report.figures().values()) == [year["Index"], year["Parent"], year["Difference"]]
    assert "the span is empty" in demo_report.visit("attribution/libertyq_europe?from=2023-01&to=2022-01").text


@pytest.mark.parametrize(
    ("choice", "against"),
    [
        ("", "select date, volatility_90d as x from index_risk_history where index_id = 'parent'"),
        ("?against=fund", "select date, level as x from external_series where series_id = 'fund'"),
    ],
)
def test_monthly_active_returns_against_volatility_or_a_series(hundred_report, hundred_marts, choice, against):
    (points,) = hundred_report.visit(f"attribution/calm{choice}").traces("Monthly active").values()
    rows = hundred_marts(f"""
        with
        levels as (from index_levels where return_type = 'gross' and currency = 'USD'),
        months as (select distinct start_date, month_end from security_contributions where index_id = 'calm'),
        returns as (
            select month_end, sum(if(index_id = 'calm', 1, -1) * (last.level / first.level - 1)) as y
            from months join levels as first on start_date = first.date join levels as last using (index_id)
            where last.date = month_end and index_id in ('calm', 'parent') group by all
        )
        select x, y from returns asof join ({against}) on month_end >= date where x is not null order by month_end""")
    assert len(rows) > 12
    for axis in "xy":
        assert points[axis] == pytest.approx([row[axis] for row in rows], abs=1e-7)


def test_return_against_risk_has_every_index(demo_report, demo_marts):
    traces = demo_report.visit("overview?return=net&period=1y").traces("Return against risk").values()
    rows = demo_marts("from index_performance where period = '1y' and return_type = 'net'")
    points = sorted(point for trace in traces for point in zip(trace["x"], trace["y"], strict=True))
    wanted = sorted((row["annualized_volatility"], row["annualized_return"]) for row in rows)
    assert points == [pytest.approx(point, abs=1e-8) for point in wanted] != []


def test_signals_have_the_marts_figures_and_the_warnings(demo_report, demo_marts):
    report, own = demo_report.visit("signals/libertyq_europe/value"), "index_id = 'libertyq_europe'"
    titles = {"Mean rank IC": "mean_rank_ic", "t-statistic": "t_statistic", "Best less worst": "annualized_spread"}
    summary = {row["signal"]: row for row in demo_marts(f"from signal_summary where {own}")}
    signals = [link.split("/")[-1] for link in report.links("[data-table=signals]")]
    assert {
        signal: [as_shown(row[title]) for title in titles]
        for signal, row in zip(signals, report.table("signals"), strict=True)
    } == {signal: [row[name] for name in titles.values()] for signal, row in summary.items()}
    assert summary["value"]["t_statistic"] == as_shown(report.figures()["t-statistic"])
    rows = demo_marts(f"""from signal_performance join signal_quantile_returns
        using (index_id, review_date, signal, is_complete) where {own} and signal = 'value'""")
    periods = {row["From the review of"]: row for row in report.table("periods")}
    for row in rows:
        shown = periods[str(row["review_date"])]
        assert row["rank_ic"] == as_shown(shown["Rank IC"])
        assert row["forward_return"] == as_shown(shown[FIFTHS[row["quantile"] - 1]])
        assert ("still open" in shown["To"]) != row["is_complete"]
    means = [
        mean(row["forward_return"] for row in rows if row["quantile"] == n + 1 and row["is_complete"]) for n in range(5)
    ]
    assert report.traces("Mean return")["Mean return"]["y"] == pytest.approx(means, abs=1e-7)
    assert "A t-statistic below 2 shows nothing" in report.text
    assert "Trying many variants inflates the best one" in report.text


def test_an_index_is_shown_only_the_signals_that_it_uses(hundred_report):
    assert hundred_report.visit("signals/calm").page.locator("#choose-Signal").inner_text() == "1-year volatility"
    assert "has no page “Signals”" in hundred_report.visit("signals/skips").text


def test_costs_are_called_an_estimate_and_say_what_is_not_measured(demo_report, demo_marts, hundred_report):
    report, own = demo_report.visit("costs/libertyq_europe"), "index_id = 'libertyq_europe'"
    rows = demo_marts(
        f"from review_costs join reviews using (index_id, review_date) where {own} order by review_date desc"
    )
    for row, shown in zip(rows, report.table("costs"), strict=True):
        assert 1e4 * row["cost"] == as_shown(shown["Cost, bp"])
        assert row["days_to_trade"] == as_shown(shown["Days to trade"])
        assert ("pro forma" in shown["Review"]) == (row["status"] == "pro_forma")
    capacities = [float(row["Capacity, USD"]) for row in report.download("costs")]
    assert capacities == pytest.approx([row["capacity"] for row in rows])
    (whole,) = demo_marts(f"from index_performance where {own} and period = 'inception' and return_type = 'gross'")
    assert 1e4 * whole["annual_cost"] == as_shown(report.figures()["Estimated cost a year"])
    assert "These figures are an estimate" in report.text
    assert "100% of the trading has no traded value" in hundred_report.visit("costs/calm").text
