"""A holdings file against the demo's index."""

import csv

import duckdb
import pytest
from pyarrow import parquet

from indexbook import open_release
from support.commands import command

INDEX = "libertyq_international"


@pytest.fixture(scope="module")
def held(demo):
    """The last holdings, with each price in US dollars too."""
    query = f"""
        select security_id, name, isin, country, sector_name, currency, date, weight, price, index_shares,
            price / fx_rate as dollars
        from index_holdings join securities using (security_id) join exchange_rates using (currency, date)
        where index_id = '{INDEX}' qualify date = max(date) over () order by weight desc, security_id"""
    with open_release(demo / "out") as release:
        return release.sql(query).to_arrow_table().to_pylist()


@pytest.fixture
def reconcile(demo, tmp_path):
    """Gives what it prints, and the kind and security of each difference that it writes."""

    def run(rows, *options, expect=0, title="", out=demo / "out"):
        with (file := tmp_path / "fund.csv").open("w", newline="", encoding="utf-8") as stream:
            stream.write(title)
            csv.writer(stream).writerows([rows[0], *(row.values() for row in rows)])
        printed = command("reconcile", INDEX, file, "--out", out, "--to", tmp_path / "to.csv", *options, expect=expect)
        if expect == 2:
            return printed, None
        with (tmp_path / "to.csv").open(encoding="utf-8-sig") as stream:
            return printed, [(row["kind"], row["security_id"]) for row in csv.DictReader(stream)]

    return run


def fund(held):
    return [
        {
            "ticker": row["security_id"],
            "weight": row["weight"],
            "price": row["price"],
            "shares": row["index_shares"] / 7,
        }
        for row in held
    ]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_export_of_an_earlier_day_agrees_on_its_own_day_and_not_on_another(demo, tmp_path, form):
    file, out = tmp_path / f"holdings.{form}", ["--out", demo / "out"]
    command("export", INDEX, "--holdings", "2023-03-15", "--to", file, *out)
    printed = command("reconcile", f"{INDEX}_hedged", file, "--tolerance", 1e-9, *out)
    assert all(part in printed for part in ("2023-03-15", "compared by weight, price, shares", "They agree"))
    assert "the file is dated 2023-03-15" in command("reconcile", INDEX, file, "--date", "2023-03-16", *out, expect=1)


def test_each_kind_of_difference_is_listed_and_nothing_else(reconcile, held):
    rows = fund(held)
    rows[1]["weight"] += 0.0002
    rows[2]["price"] *= 1.0002
    rows[3]["shares"] *= 1.0002
    rows[4] |= {"weight": rows[4]["weight"] + 0.00005, "price": rows[4]["price"] * 1.00005}
    rows[0]["ticker"] = "=STRANGER"
    ids = [row["security_id"] for row in held]
    printed, found = reconcile(rows, expect=1)
    strangers = [("only_in_index", ids[0]), ("only_in_file", "'=STRANGER")]
    assert found == [*strangers, ("weight", ids[1]), ("price", ids[2]), ("shares", ids[3])]
    assert "There are 5 differences" in printed
    assert reconcile(rows, "--tolerance", 0.001, expect=1)[1] == strangers


def test_percentages_whole_shares_split_lines_and_other_currencies_agree(reconcile, held):
    scale = 40 / min(row["index_shares"] for row in held)
    rows = [
        {"Symbol": row["security_id"], "Weight": 100 * row["weight"], "Price": row["dollars"], "Currency": "USD"}
        | {"Quantity": round(row["index_shares"] * scale)}
        for row in held
    ]
    rows[0] |= {"Weight": rows[0]["Weight"] / 2, "Quantity": rows[0]["Quantity"] - 3}
    printed, found = reconcile([*rows, rows[0] | {"Quantity": 3}], "--tolerance", 0.001)
    assert found == []
    assert "read as percentages" in printed


def test_an_isin_or_a_sedol_comes_before_a_ticker(reconcile, held, demo_out):
    file = (demo_out / "current" / "securities.parquet").resolve()
    codes = "'XS' || security_id as isin, '0' || security_id[2:] as sedol"
    parquet.write_table(duckdb.sql(f"select * replace ({codes}) from '{file}'").to_arrow_table(), file)
    rows = [row | {"isin": "", "sedol": ""} for row in fund(held)]
    rows[0] |= {"ticker": held[1]["security_id"], "isin": f"xs{held[0]['security_id']}"}
    rows[2] |= {"ticker": "", "sedol": held[2]["security_id"][1:].lstrip("0")}
    assert reconcile(rows, out=demo_out)[1] == []


def test_an_ishares_file_is_read_without_its_cash(reconcile, held):
    rows = [
        {"Ticker": row["security_id"], "Name": row["name"], "Sector": "Other", "Asset Class": "Equity"}
        | {"Market Value": f"{row['index_shares'] * row['dollars']:,.2f}", "Shares": f"{row['index_shares']:,.2f}"}
        | {"Location": "United States", "Exchange": "NASDAQ", "Market Currency": "USD"}
        for row in held
    ]
    rows.append(rows[0] | {"Ticker": "USD", "Name": "USD CASH", "Asset Class": "Cash"})
    title = f'Fund Holdings as of,"{held[0]["date"]:%b %d, %Y}"\n\n'
    printed, found = reconcile(rows, title=title)
    assert found == []
    assert "taken to be in USD" in printed
    rows[-2]["Shares"] = f"{held[-1]['index_shares'] * 2:,.2f}"
    assert [kind for kind, _ in reconcile(rows, title=title, expect=1)[1]] == ["price", "shares"]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([{"name": "Acme", "weight": 1}], "needs a column security_id"),
        ([{"ticker": "A", "weight": "much"}], "line 2, column weight: 'much' is not a number"),
        ([{"ticker": "A", "weight": 7}], "near neither 1 nor 100"),
        ([{"ticker": "A", "date": "1999-01-04"}], "has no holdings on 1999-01-04"),
        ([{"ticker": "A", "index_id": name} for name in "xy"], "has several indexes, and not this one"),
    ],
)
def test_a_file_that_cannot_be_compared_is_refused(reconcile, rows, cause):
    assert cause in reconcile(rows, expect=2)[0]
