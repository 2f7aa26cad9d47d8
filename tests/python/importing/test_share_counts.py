"""Share counts, equity and addresses from the SEC's and SimFin's files."""

import json
from datetime import date
from pathlib import Path

import pytest

from indexbook.importing.sec.companies import country_of
from indexbook.importing.share_counts import Count, in_one_unit, outstanding, without_strays
from support.filings import company_facts, submissions, write_json

FILES = Path(__file__).parents[1] / "faults" / "files"
STATEMENT = "Ticker;Fiscal Period;Report Date;Publish Date;Shares (Basic);"


def figures(imports, table, *columns):
    return [tuple(float(cell) if cell else None for cell in row) for row in imports.rows(table, *columns)]


def simfin(imports, **files):
    for name, text in files.items():
        (imports.root / f"us-{name}.csv").write_text(text)
    return imports.files("simfin", *imports.root.glob("us-*.csv"), default_sector="20")


@pytest.mark.parametrize(
    ("stated", "average", "taken"),
    [
        ([300], 125, 300),  # A listing.
        ([1213], 380, 1213),  # A merger.
        ([30, 104], 100, 104),  # One class only.
        ([1010], 100, 100),  # A zero too many.
        ([1010, 1000], 100, 1010),
        ([0.104], 100, 104),
        ([104_000], 100, 104),
        ([], 100, 100),
    ],
)
def test_a_stated_count_is_held_against_the_average(stated, average, taken):
    assert outstanding(stated, average) == pytest.approx(taken)


@pytest.mark.parametrize(
    ("counts", "right"),
    [
        ([2e8, 2e8, 2.1e5], [2e8, 2e8, 2.1e8]),
        ([2e11, 2e8, 2e8], [2e8, 2e8, 2e8]),
        ([2e8, 200, 200, 200], [2e8] * 4),
        ([2e5, 2e8], [2e8, 2e8]),
        ([2e6, 2.7e8, 2.8e8], [2e6, 2.7e8, 2.8e8]),
    ],
)
def test_counts_in_another_unit_are_converted_and_true_jumps_are_not(counts, right):
    assert in_one_unit([Count(count) for count in counts]) == pytest.approx(right)


def test_a_count_that_earnings_confirm_sets_the_unit():
    assert in_one_unit([Count(2e9), Count(2e9), Count(2e6, is_confirmed=True)]) == [2e6] * 3


def test_a_stray_count_gives_way_and_a_lasting_change_does_not():
    assert without_strays([167, 286, 295, 142, 314, 900, 910]) == [167, 286, 295, 295, 314, 900, 910]


def test_the_cover_page_count_after_a_listing(imports):
    assert "after a listing or a merger" in imports.files("sec", FILES / "sec_cover_count_after_ipo")
    assert figures(imports, "shares", "shares") == [(300e6,)]
    assert figures(imports, "fundamentals", "book_value_per_share") == [(10,)]


def test_a_count_that_stops_is_named(imports):
    printed = imports.files("sec", FILES / "sec_count_stops_with_classes")
    assert "count stops while their filings go on: 1 (Cardwell Payments from 2010-02-20 to 2022-02-20)" in printed


def test_a_class_has_no_shares_before_its_first_close(imports):
    imports.files("yfinance", FILES / "sec_class_listed_later" / "prices", as_traded=True)
    imports.files("sec", FILES / "sec_class_listed_later" / "sec")
    assert [
        (id_, day, float(count)) for id_, day, count in imports.rows("shares", "security_id", "date", "shares")
    ] == [
        *[("OV", "2022-02-01", 50e6), ("OV", "2022-02-20", 50e6)],
        *[("OVA", "2020-02-20", 100e6), ("OVA", "2022-02-01", 50e6), ("OVA", "2022-02-20", 50e6)],
    ]


@pytest.mark.parametrize("everything", [False, True])
def test_a_class_that_the_folder_lacks_takes_no_shares_and_is_named(imports, everything):
    imports.files("yfinance", FILES / "sec_class_listed_later" / "prices" / "OV.csv", as_traded=True)
    assert "OV without OVA" in imports.files("sec", FILES / "sec_class_listed_later" / "sec", everything=everything)
    assert set(imports.rows("shares", "security_id", "shares")) == {("OV", "100000000.0")}


def test_a_foreign_address_gives_the_country_even_if_it_comes_later(imports):
    facts = json.loads((FILES / "sec_foreign_address" / "facts.json").read_text())
    tickers = write_json(imports.root / "t.json", {"0": {"cik_str": facts["cik"], "ticker": "JDPK", "title": "J"}})
    assert "put in the US" in imports.files("sec", FILES / "sec_foreign_address" / "facts.json", tickers)
    imports.files("sec", FILES / "sec_foreign_address")
    assert imports.rows("securities", "country", "currency") == [("TW", "USD")]


@pytest.mark.parametrize(
    ("addresses", "country"),
    [
        ({"business": {"stateOrCountry": "CA", "stateOrCountryDescription": "CA"}}, "US"),
        ({"business": {"stateOrCountry": "A6"}}, "CA"),
        ({"business": {"stateOrCountry": "D8", "stateOrCountryDescription": "Virgin Islands, British"}}, "VG"),
        ({"business": {"countryCode": "M5"}}, "KR"),
        ({"business": {"country": "Israel"}}, "IL"),
        ({"business": {}, "mailing": {"stateOrCountry": "2M"}}, "DE"),
        ({}, "KY"),
    ],
)
def test_edgars_places(addresses, country):
    assert country_of({"addresses": addresses, "stateOfIncorporation": "E9"}) == country


def test_all_takes_a_company_with_no_ticker_under_its_cik(imports):
    gone = write_json(imports.root / "gone.json", submissions(9000005, [], sic=6021))
    imports.files("sec", FILES / "sec_all_drops_delisted", gone, everything=True)
    assert imports.rows("securities", "security_id", "gics_sector") == [("CIK0009000005", "40"), ("STLH", "20")]
    assert figures(imports, "shares", "shares") == [(100e6,), (100e6,)]


def test_the_secs_totals_and_equity_without_minorities(imports):
    content = company_facts(1, [2020])
    facts = content["facts"]["us-gaap"]
    flow, equity = facts["NetIncomeLoss"]["units"]["USD"], facts.pop("StockholdersEquity")["units"]["USD"]
    for concept, like, times in [
        ("Revenues", flow, 10),
        ("CostOfRevenue", flow, 6),
        ("OperatingIncomeLoss", flow, 2),
        ("PaymentsToAcquirePropertyPlantAndEquipment", flow, 0.5),
        ("CashAndCashEquivalentsAtCarryingValue", equity, 0.1),
        ("StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest", equity, 1),
        ("MinorityInterest", equity, 0.2),
    ]:
        facts[concept] = {"units": {"USD": [fact | {"val": fact["val"] * times} for fact in like]}}
    imports.files("sec", write_json(imports.root / "a.json", content))
    columns = (
        "revenue",
        "gross_profit",
        "operating_income",
        "net_income",
        "capital_expenditure",
        "cash",
        "book_equity",
    )
    assert figures(imports, "fundamentals", *columns)[-1] == (40_000, 16_000, 8000, 4000, 2000, 5000, 40_000)


def test_simfins_count_in_thousands(imports):
    printed = imports.files("simfin", FILES / "simfin_count_in_thousands", default_sector="20")
    assert "KILO in us-income-quarterly.csv, line 5" in printed
    assert figures(imports, "fundamentals", "eps", "revenue", "net_income")[-1] == (2, 3.6e9, 4e8)
    assert set(figures(imports, "shares", "shares")) == {(2e8,)}


def test_simfins_minority_interests(imports):
    assert "minority interests" in imports.files("simfin", FILES / "simfin_minority_equity", default_sector="20")
    assert figures(imports, "fundamentals", "book_equity", "book_value_per_share") == [(1e9, 10)]


def test_simfins_totals_and_a_rest_of_equity_that_no_minority_earns_on(imports):
    year = "FY;2022-12-31;2023-02-20;100"
    simfin(
        imports,
        balance=f"{STATEMENT}Share Capital & Additional Paid-In Capital;Retained Earnings;Minority Interest;"
        f"Total Equity;Cash, Cash Equivalents & Short Term Investments\n"
        f"A;{year};60;40;;400;7\nB;{year};60;40;50;400;7\n",
        income=f"{STATEMENT}Gross Profit;Operating Income (Loss);Income (Loss) from Continuing Operations;Net Income\n"
        f"A;{year};30;20;10;10\n",
        cashflow=f"{STATEMENT}Change in Fixed Assets & Intangibles\nA;{year};-5\nB;{year};5\n",
    )
    columns = ("book_equity", "gross_profit", "operating_income", "net_income", "capital_expenditure", "cash")
    assert figures(imports, "fundamentals", *columns) == [(400, 30, 20, 10, 5, 7), (350, None, None, None, 0, 7)]


def test_simfins_listing_and_its_classes_go_by_the_same_rules(imports):
    closes = [("A", date(2023, 2, 17)), ("A", date(2023, 2, 21)), ("B", date(2023, 2, 20)), ("B", date(2023, 2, 21))]
    simfin(
        imports,
        companies="Ticker;Company Name;CIK\nA;Alpha A;7\nB;Alpha B;7\n",
        balance=f"{STATEMENT}Total Equity\nA;FY;2022-12-31;2023-02-17;125;3000\n",
        prices="Ticker;Date;Close;Shares Outstanding\n" + "".join(f"{id_};{day};20;300\n" for id_, day in closes),
    )
    assert figures(imports, "fundamentals", "book_value_per_share") == [(10,)]
    assert figures(imports, "shares", "shares") == [(300,), (150,), (150,)]


def test_simfins_adr_is_in_dollars(imports):
    home = imports.root / "cn-companies.csv"
    home.write_text("Ticker;Company Name;ISIN;Market;Main Currency\n600519;Home;CNE0000018R8;cn;CNY\n")
    assert "ADR" in imports.files("simfin", FILES / "simfin_adr_currency", home, default_sector="20")
    assert imports.rows("securities", "country", "currency") == [("CN", "CNY"), ("CN", "USD")]
