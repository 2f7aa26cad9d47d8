"""What the report shows, held against the marts."""

import re
from urllib.parse import quote, urlencode

import pytest

import indexbook
from support.commands import command
from support.report import as_shown, id_of

PERIODS = {"1m": "1 month", "3m": "3 months", "ytd": "Year to date", "1y": "1 year", "inception": "Since start"}
NAMES = {"hedged": "capped, hedged to GBP"}
MEASURES = {
    "Cumulative return": "total_return",
    "{role}'s cumulative return": "parent_total_return",
    "Volatility": "annualized_volatility",
    "{role}'s volatility": "parent_annualized_volatility",
    "Sharpe ratio": "sharpe_ratio",
    "Beta": "beta",
    "Tracking error": "tracking_error",
    "Information ratio": "information_ratio",
    "Maximum drawdown": "max_drawdown",
}
RELATIVE = ["Tracking error", "Beta", "Beta from weeks", "Beta from months"]
RELATIVE += ["Monthly upside capture", "Monthly downside capture"]


@pytest.mark.parametrize(
    ("view", "return_type", "currency", "role", "benchmark"),
    [
        ("calm?return=price", "price", "USD", "Parent", "parent"),
        ("capped?currency=LOCAL", "gross", "LOCAL", "Parent", "parent"),
        ("hedged?return=net&currency=LOCAL", "net", "GBP", "Parent", "parent"),
        ("target?return=price", "net", "GBP", "Underlying", "calm"),
        ("mix", "gross", "USD", "Benchmark", "Benchmark"),
    ],
)
def test_a_factsheet(hundred_report, hundred_marts, view, return_type, currency, role, benchmark):
    index_id, report = view.split("?")[0], hundred_report.visit(f"factsheet/{view}")
    own = f"index_id = '{index_id}' and return_type = '{return_type}' and currency = '{currency}'"
    tables = "from index_performance_by_currency union all by name from index_returns_by_currency"
    periods = {row["period"]: row for row in hundred_marts(f"from ({tables}) where {own}")}
    shown, whole = report.measures("performance"), periods["inception"]
    for label, name in MEASURES.items():
        for period, title in PERIODS.items():
            assert periods[period][name] == as_shown(shown.get(label.format(role=role), {}).get(title, "–")), (
                label,
                period,
            )
    assert whole["annualized_return"] == as_shown(shown["Annualized return"]["Since start"])
    assert shown["Annualized return"]["Year to date"] == "–"
    years = {row["Year"][:4]: (as_shown(row["Index"]), as_shown(row[role])) for row in report.table("years")}
    assert years == {y: (row["total_return"], row["parent_total_return"]) for y, row in periods.items() if y.isdigit()}

    figures, levels = report.figures(), report.traces("The level")
    blends = "select blend_id as index_id, 'USD' as currency, * from blend_levels"
    daily = hundred_marts(f"from (from index_levels union all by name {blends}) where {own} order by date")
    name = NAMES.get(index_id, index_id)
    assert levels[name]["x"] == [str(row["date"]) for row in daily]
    assert levels[name]["y"] == pytest.approx([row["level"] for row in daily], rel=1e-7)
    assert daily[-1]["level"] == as_shown(next(iter(figures.values())))
    assert whole["total_return"] == as_shown(figures["Cumulative return since start"])
    assert whole["annualized_return"] == as_shown(figures["Annualized return since start"])
    assert levels[benchmark]["y"][-1] / daily[0]["level"] - 1 == pytest.approx(whole["parent_total_return"], abs=1e-7)
    ((deepest,),) = map(
        dict.values, hundred_marts(f"select min(drawdown) from index_risk_history where index_id = '{index_id}'")
    )
    assert min(report.traces("Drawdown")[name]["y"]) == pytest.approx(deepest, abs=5e-5)


def test_a_hedged_index_names_its_underlying_and_its_parent(hundred_report):
    assert hundred_report.visit("factsheet/hedged").links(".lead") == ["#factsheet/capped", "#factsheet/parent"]


def test_the_overview_says_which_index_did_best_against_its_parent(hundred_report, hundred_marts):
    report = hundred_report.visit("overview?return=net&period=1y&against.rows=all&returns.rows=all")
    rows = hundred_marts("""select *, annualized_return - parent_annualized_return as lead from index_performance
        where period = '1y' and return_type = 'net' order by lead desc""")
    rows = [row | {"index_id": NAMES.get(row["index_id"], row["index_id"])} for row in rows]
    returns = {row["Index"].split(" to 2021")[0]: as_shown(row["1 year"]) for row in report.table("returns")}
    assert returns == {row["index_id"]: row["total_return"] for row in rows}
    leads = {
        row["index_id"]: row["lead"] for row in rows if row["lead"] and row["index_id"] not in ("target", "fund_2x")
    }
    assert {row["Index"]: as_shown(row["Difference"]) for row in report.table("against")} == leads
    best, worst = (as_shown(report.figures()[f"{word} against its parent"]) for word in ("Best", "Worst"))
    assert (best, worst) == (max(leads.values()), min(leads.values()))


@pytest.mark.parametrize("return_type", ["price", "net"])
def test_an_index_against_its_parent_has_the_figures_of_its_factsheet(demo_report, demo_marts, return_type):
    shown = demo_report.visit(f"compare/libertyq_international?return={return_type}").measures("performance")
    (row,) = demo_marts(f"""from index_performance
        where index_id = 'libertyq_international' and period = 'inception' and return_type = '{return_type}'""")
    names = {"Cumulative return": "total_return", "Annualized return": "annualized_return"}
    for label, name in (names | {"Volatility": "annualized_volatility"}).items():
        assert [row[name], row[f"parent_{name}"]] == list(map(as_shown, shown[label].values()))
    assert row["annual_turnover"] == as_shown(next(iter(shown["Annual turnover at reviews"].values())))
    relative = {label: as_shown(cells["Value"]) for label, cells in demo_report.measures("relative").items()}
    assert relative == {label: row[label.lower().replace(" ", "_")] for label in RELATIVE}


@pytest.mark.parametrize(
    ("pair", "span"),
    [
        (("calm", "top_7"), {}),
        (("calm", "top_7"), {"from": "2020-10-03", "to": "2021-10-03"}),
        (("hedged", "mix"), {}),
        (("built", "hedged"), {"from": "2021-03-04"}),
        (("calm", "fund"), {"from": "2021-03-04", "to": "2021-10-04"}),
        (("monthly", "calm"), {}),
        (("slow_mix", "parent"), {}),
    ],
)
def test_any_pair_has_the_figures_of_the_command(hundred_report, hundred_indexes, pair, span):
    report = hundred_report.visit(f"compare/{'/'.join(pair)}?{urlencode(span)}")
    wanted = indexbook.open_release(hundred_indexes).compare(*pair, start=span.get("from"), end=span.get("to"))
    shown = report.measures("performance") | report.measures("relative")

    def figure(label, title):
        return as_shown(shown.get(label, {}).get(NAMES.get(title, title), "–"))

    for side, figures in zip(pair, wanted.performance, strict=True):
        assert figures.total_return == figure("Cumulative return", side)
        assert figures.annual_turnover == figure("Annual turnover at reviews", side)
        for label in ("Annualized return", "Volatility", "Volatility from weeks", "Volatility from months"):
            assert getattr(figures, label.lower().replace(" ", "_")) == figure(label, side), label
    for label in RELATIVE:
        assert getattr(wanted, label.lower().replace(" ", "_")) == figure(label, "Value"), label
    assert {row["Rule"] for row in report.table("rules")} == wanted.rules.keys()
    if "to" not in span:
        assert wanted.weight_overlap == as_shown(report.figures().get("Overlap in weight", "–"))


def test_a_fund_s_one_series_is_not_called_a_price_return(hundred_report):
    report = hundred_report.visit("compare/calm/fund?return=price")
    assert report.measures("performance")["Series"] == {"calm": "Price return", "fund": "As supplied"}
    assert "it will seem to lead the price return of calm" in report.text


def test_a_review_shows_what_the_index_ranks_and_screens_by(hundred_report, hundred_marts):
    report = hundred_report.visit("review/calm")
    own = "index_id = 'calm' and review_date = '2021-11-30'"
    values = {
        (row["security_id"], row["descriptor"]): row["value"]
        for row in hundred_marts(f"from descriptor_scores where {own}")
    }
    explained = {row["security_id"]: row for row in hundred_marts(f"from review_explanations where {own}")}
    shown = {id_of(row): row for row in report.table("ranking")}
    assert list(shown["C"]) == [
        "Security",
        "Rank",
        "Outcome",
        "Weight",
        "1-year volatility",
        "Float market value",
        "Why",
    ]
    assert shown.keys() == explained.keys()
    assert {"priority", "screened_out"} <= {row["rule"] for row in explained.values()}
    for security, row in shown.items():
        assert values[security, "volatility_1y"] == as_shown(row["1-year volatility"])
        assert (explained[security]["weight"] or None) == as_shown(row["Weight"])
        if explained[security]["rule"] == "screened_out":
            assert re.search(rf"is {values[security, 'market_value']:,.6g}, and.* must be above 95,000", row["Why"])
        else:
            assert row["Why"].startswith(f"It ranks {explained[security]['rank']} of 12")
            assert row["Why"].endswith("the 4 places.")


def test_a_review_lists_its_changes_and_dates_and_with_no_buffer_names_none(hundred_report, hundred_marts):
    deleted = "semi join (from review_changes where reason = 'below_buffer') using (index_id, review_date)"
    review = hundred_marts(f"from reviews {deleted} where index_id = 'top_3' order by review_date")[0]
    report, day = hundred_report.visit(f"review/top_3/{review['review_date']}"), review["review_date"]
    for change, title, name in (
        ("addition", "New weight", "weight_after"),
        ("deletion", "Weight before", "weight_before"),
    ):
        rows = hundred_marts(
            f"from review_changes where index_id = 'top_3' and review_date = '{day}' and change = '{change}'"
        )
        shown = {id_of(row): as_shown(row[title]) for row in report.table(f"{change}s")}
        assert shown == {row["security_id"]: row[name] for row in rows} != {}
    assert "outside the 5 places" in report.text
    assert "buffer" not in report.text
    figures, announced = report.figures(), review["announcement_date"]
    assert figures["Announcement"] == f"{announced.day} {announced:%B %Y}"
    assert review["one_way_turnover"] == as_shown(figures["One-way turnover"])


def test_a_review_lists_what_left_since_the_last_one(hundred_report):
    left = hundred_report.visit("review/capped/2020-11-30").table("departures")
    assert [(id_of(row), row["Last day"], row["Why"]) for row in left] == [
        ("GONE", "2020-08-14", "It was delisted."),
        ("K", "2020-09-01", "It left the parent."),
        ("L", "2020-09-01", "It left the parent."),
    ]


def test_a_pro_forma_review_is_marked_wherever_it_is_named(hundred_report):
    for view in (
        "overview",
        "review/calm",
        "review/calm/2021-05-31",
        "volatility/skips",
        "open/calm",
        "selection/built",
    ):
        text = hundred_report.visit(view).text.lower()
        lines = [line for line in text.splitlines() if "2021-11-30" in line or "30 november 2021 " in f"{line} "]
        assert lines, view
        # The review's own date stands alone under its label, on a page whose banner says what it is.
        assert all("pro forma" in line for line in lines if line != "30 november 2021"), view
    assert "It is not yet announced" in hundred_report.visit("review/calm").text
    assert "(pro forma, not yet announced)" in hundred_report.page.title()


def test_a_skipped_review_says_why(hundred_report):
    text = hundred_report.visit("review/skips/2020-11-30").text
    assert "was skipped, because no portfolio met all of the index's limits" in text
    assert "largest weight. The index kept its holdings" in text


def test_minimum_volatility_has_the_reasons_of_explain_and_shows_what_binds(demo_report, demo_marts, awkward_names):
    report = demo_report.visit("review/eafe_min_vol")
    row = report.table("ranking")[0]
    assert row["Why"] in " ".join(command("explain", "eafe_min_vol", id_of(row), "--out", awkward_names[0]).split())
    assert row["Why"].startswith(f"Its marginal risk is {row['Marginal risk']}")
    own = "from min_vol_constraint_checks where index_id = 'eafe_min_vol' and is_binding"
    limits = demo_marts(f"{own} and review_date = '2023-11-30' order by value")
    shown = sorted(report.table("limits"), key=lambda row: as_shown(row["Index"]).expected)
    assert [(row["value"], row["parent_value"]) for row in limits] == [
        (as_shown(row["Index"]), as_shown(row["Parent"])) for row in shown
    ]
    assert all(row["Index"] == row[row["Held at"]] for row in shown)
    traces = report.visit("volatility/eafe_min_vol").traces("Country weights")
    countries = demo_marts("""select distinct country_name, category from index_exposures
        join securities on category = country where index_id = 'eafe_min_vol'""")
    assert traces.keys() == {row["country_name"] for row in countries}


def test_the_next_open(hundred_report, hundred_marts):
    report = hundred_report.visit("open/hedged")
    held = {row["security_id"]: row for row in hundred_marts("from index_open_holdings where index_id = 'capped'")}
    titles = {"Weight": "weight", "Shares at the open": "index_shares", "Opening price": "price"}
    assert {id_of(row): [as_shown(row[title]) for title in titles] for row in report.table("open")} == {
        security: [row[name] for name in titles.values()] for security, row in held.items()
    }
    (split,) = report.table("changed")
    assert held["F"]["index_shares"] / 2 == as_shown(split["Shares at the close"])
    assert [(id_of(row), row["Date"], row["Terms"]) for row in report.table("events")] == [
        ("F", "2021-11-08", "Each share becomes 2 shares."),
        ("G", "2021-11-10", "Each share is paid USD 1.5 before tax."),
    ]


def test_limit_breaches(hundred_report, hundred_marts):
    report = hundred_report.visit("breaches/capped")
    for name, condition in (("open", "is_open"), ("past", "not is_open")):
        shown = {(row["Group"].split()[1], row["From"]): as_shown(row["Worst weight"]) for row in report.table(name)}
        rows = hundred_marts(f"from limit_breaches where {condition}")
        wanted = {(row["group"], str(row["first_date"])): row["worst_weight"] for row in rows}
        assert len(wanted) == as_shown(report.figures()[f"{name.capitalize()} breaches"])
        assert shown == {key: wanted[key] for key in shown} != {}


def test_a_parent_built_by_rule(hundred_report, hundred_marts):
    report = hundred_report.visit("selection/built")
    rows = hundred_marts("from parent_reviews where parent_id = 'built' and review_date = '2021-11-30' order by rank")
    shown = report.table("candidates")
    assert [(id_of(row), int(row["Rank"]), row["Outcome"] in ("Kept", "Added")) for row in shown] == [
        (row["security_id"], row["rank"], row["is_member"]) for row in rows
    ]
    assert shown[-1]["Why"].startswith("By size it ranks 12 of the 12 eligible companies. The target is 6.")
    spells = hundred_marts("from parent_members where parent_id = 'built'")
    for review in (row for row in report.table("reviews") if row["Status"] == "Final"):
        counts = [sum(str(spell[end]) == review["Review"] for spell in spells) for end in ("start_date", "end_date")]
        assert [int(review["Additions"]), int(review["Deletions"])] == counts


def test_a_derived_index(hundred_report, hundred_marts):
    report = hundred_report.visit("derivation/target")
    rows = hundred_marts("from derived_exposures where index_id = 'target' order by date")
    assert report.traces("Exposure")["Exposure"]["y"] == pytest.approx([row["exposure"] for row in rows], abs=5e-5)
    assert rows[-1]["exposure"] == as_shown(report.figures()["Latest exposure"])
    assert "the net return of calm, in GBP, with a volatility target of 5%." in report.text


def test_a_backtest_s_cell_leads_to_its_breaches_and_a_source_keeps_its_colour(demo_report, demo_marts):
    window = "from risk_backtests where window_name = 'latest_250' and basel_zone is not null"
    (worst,) = demo_marts(f"{window} order by exceptions desc, portfolio_id, source_id limit 1")
    source, view = worst["source_id"], quote(f"#backtest/{worst['portfolio_id']}/{worst['source_id']}", "#/")
    spread = demo_report.visit("risk").traces("Each source")
    colours = {name: trace["colour"] for name, trace in spread.items()}
    for label in ("Daily profit", "Each firm"):
        shared = {name: trace["colour"] for name, trace in demo_report.traces(label).items() if name in colours}
        assert shared.items() <= colours.items()
    assert len(set(colours.values())) == len(colours)
    demo_report.page.click(f"a[href='{view}']")
    traces, listed = demo_report.traces("Daily profit"), demo_report.table("breaches")
    assert len(demo_report.download("breaches")) == len(traces["Breach"]["x"]) == worst["exceptions"] > 4
    assert traces[source]["colour"] == colours[source]
    outcomes, forecasts = (
        dict(zip(traces[name]["x"], traces[name]["y"], strict=True)) for name in ("Profit and loss", source)
    )
    for row in listed:
        assert (-outcomes[row["Day"]], -forecasts[row["Day"]]) == (as_shown(row["Loss"]), as_shown(row["VaR"]))


def test_a_withheld_tli_gives_its_own_reason(demo_report, demo_marts):
    text = demo_report.visit("property").text
    rows = demo_marts("""select suppression_reason as reason, count(distinct market_id) as markets
        from property_indicators
        where indicator = 'tli' and sector = 'All' and suppression_reason is not null group by all""")
    markets = {row["reason"]: row["markets"] for row in rows}
    assert text.count("The TLI is withheld") == sum(markets.values()) > markets.get("too_few_sales", 0)
    assert text.count("too few sales") == markets.get("too_few_sales", 0)


def test_restatements_are_shown_and_a_first_release_has_nothing_to_compare_with(demo_report, hundred_report):
    (row,) = demo_report.visit("quality").table("restatements")
    assert row["Largest change, in basis points"] == "100.0"
    assert "There is no earlier release" in hundred_report.visit("quality").text
