"""A market in one currency runs with no FX rates, and gives what the same numbers would give in dollars."""

import re

import pytest

from indexbook import Refusal
from indexbook.results.release import open_release
from support.commands import command
from support.market import Market
from support.random_market import DAYS, random_market
from support.report import report_data


def market_in(currency):
    market = random_market(0, events=False)
    for table in ("fx_rates", "hedged_indexes", "short_rates"):
        market.tables[table].clear()
    for table in ("securities", "fundamentals", "dividends"):
        for row in market.tables[table]:
            row["currency"] = currency
    market.add("short_rates", date="2015-01-01", currency=currency, rate=0.06)
    market.add("index_definitions", index_id="by_price", parent_id="world", based_on="template_price_weighted")
    market.add("derived_indexes", index_id="geared", underlying_id="capped", leverage=2)
    market.add("blends", blend_id="mix", component_id="capped", weight=1)
    market.add("parent_rules", parent_id="largest", target_count=10)
    market.add("risk_positions", portfolio_id="book", instrument_type="index", instrument_id="geared", amount=1e6)
    return market


@pytest.fixture(scope="module")
def rupees(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rupees")
    printed = command("run", market_in("INR").write(folder / "data"), "--out", folder / "out")
    return folder, printed


def test_every_table_is_the_one_in_dollars_under_another_label(rupees, build):
    dollars = build(market_in("USD"))
    with open_release(rupees[0] / "out" / "current") as release:
        assert release.base_currency == "INR"
        assert all(map(release.has, ["index_performance", "risk_pnl", "blend_levels", "derived_exposures"]))
        for table in release.manifest["tables"]:
            if not table.startswith(("data_", "restatements")):
                query = f"select {comparable(release, table)} from {table} order by all"
                ours, theirs = (db.execute(query).fetchall() for db in (release.db, dollars.db))
                assert "'USD'" not in str(ours), table
                assert sorted(str(row).replace("'INR'", "'USD'") for row in ours) == sorted(map(str, theirs)), table


def comparable(release, table):
    columns = release.db.execute(f"describe {table}").fetchall()
    return ", ".join(
        f'cast(round("{name}", 7) as float) + 0' if kind == "DOUBLE" else f'"{name}"' for name, kind, *_ in columns
    )


def test_no_command_speaks_of_dollars(rupees, tmp_path):
    folder, summary = rupees
    out = ("--out", folder / "out")
    printed = [
        command("describe", "by_price", *out),
        command("describe", "by_price", "--rules", folder / "data"),
        command("describe", "geared", "--rules", folder / "data"),
        command("explain", "largest", "S01", *out),
        command("compare", "capped", "mix", *out),
        command("export", "capped", "--fund-size", "1000000", "--to", tmp_path / "trades.csv", *out),
    ]
    for text in printed:
        assert "INR" in text
        assert not re.search(r"USD|dollar|\$", text), text
    assert "single_currency" in summary
    assert "USD" not in report_data(folder / "out" / "current" / "report.html")


def test_levels_that_were_locked_go_on_once_there_are_fx_rates(rupees, build, tmp_path):
    market = market_in("INR")
    with open_release(rupees[0] / "out" / "current") as release:
        query = "from index_levels where index_id = 'capped' and currency = 'INR' order by return_type, date"
        before = release.rows(query)
    for row in before[:100]:
        market.add("official_levels", **{name: cell for name, cell in row.items() if name != "daily_return"})
    for number, day in enumerate(["2015-01-01", *DAYS[::20]]):
        market.add("fx_rates", date=day, currency="INR", spot=70 + number / 4)
    after = build(market, "index_levels").rows(query)
    assert [row["level"] for row in after] == pytest.approx([row["level"] for row in before], rel=1e-10)


@pytest.mark.parametrize(
    ("table", "row", "cause"),
    [
        ("dividends", {"security_id": "A", "ex_date": DAYS[5], "amount": 1, "currency": "USD"}, "USD is needed for a"),
        ("hedged_indexes", {"index_id": "h", "underlying_index_id": "parent", "home_currency": "EUR"}, "GBP and EUR"),
        ("derived_indexes", {"index_id": "d", "underlying_id": "parent", "currency": "USD"}, "needs a GBP rate"),
    ],
)
def test_a_second_currency_is_refused_without_rates(build, table, row, cause):
    market = Market().security("A", dict.fromkeys(DAYS[:40], 900), country="GB", currency="GBX").add(table, **row)
    with pytest.raises(Refusal, match=cause):
        build(market, "index_levels")
