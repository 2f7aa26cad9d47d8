"""The downloads in faults/files, which are invented, and others of their kinds."""

from datetime import date
from pathlib import Path

import pytest

from indexbook.common.errors import Refusal
from support.commands import command

FILES = Path(__file__).parents[1] / "faults" / "files"
HEADER = "Ticker,Name,Sector,Asset Class,Market Value,Shares,Location,Exchange,Market Currency,ISIN\n"


def holdings(day, *rows):
    lines = (
        f'{t},{name},Energy,Equity,"{n * 10:,}.00","{n:,}.00",United States,NASDAQ,USD,{isin}\n'
        for t, name, n, isin in rows
    )
    return f'Fund Holdings as of,"{day}"\n\n{HEADER}{"".join(lines)}'


def numbers(imports, table, name):
    return [float(cell) for (cell,) in imports.rows(table, name)]


@pytest.mark.parametrize("form", ["history", "adj_close"])
def test_yahoos_adjustment_for_a_hundredth_of_a_london_dividend_is_seen(imports, form):
    assert "auto_adjust=False" in imports.files("yahoo", FILES / "yahoo_london_adjustment" / form)
    assert numbers(imports, "prices", "close") == [1000, 1000, 950]
    assert numbers(imports, "dividends", "amount") == [50]


def test_a_london_file_that_is_adjusted_in_full_is_read_so(imports):
    imports.text("yahoo", "X.L.csv", "Date,Close,Dividends\n2024-05-02,950,0\n2024-05-03,950,50\n")
    assert numbers(imports, "prices", "close") == [1000, 950]


@pytest.mark.parametrize("order", [["march", "april"], ["april", "march"], ["."]])
@pytest.mark.parametrize("as_traded", [False, True])
def test_downloads_before_and_after_a_split_end_on_one_basis(imports, order, as_traded):
    for month in order:
        imports.files("yfinance", FILES / "yahoo_second_download_after_split" / month, as_traded=as_traded)
    assert numbers(imports, "prices", "close") == ([150] * 4 + [100] * 2 if as_traded else [100] * 6)
    if as_traded:
        assert imports.rows("corporate_events", "date", "event_type", "ratio") == [("2024-04-02", "split", "1.5")]


def test_overlapping_closes_show_a_split_that_the_file_does_not_list(imports):
    imports.text("stooq", "x.csv", "Date,Close\n" + "".join(f"2024-04-0{day},8\n" for day in (1, 2, 3, 4)))
    imports.text("stooq", "x.csv", "Date,Close\n" + "".join(f"2024-04-0{day},4\n" for day in (2, 3, 4, 5)))
    assert numbers(imports, "prices", "close") == [4] * 5


def test_a_dividend_on_the_day_of_a_split_is_per_old_share(imports):
    text = "Date,Close,Adj Close,Dividends,Stock Splits\n2024-04-01,50,49,0,0\n2024-04-02,49,49,1,2\n"
    imports.text("yahoo", "x.csv", text, as_traded=True)
    assert (numbers(imports, "prices", "close"), numbers(imports, "dividends", "amount")) == ([100, 49], [2])


def test_closes_that_cannot_be_put_on_the_folders_basis_are_refused(imports):
    imports.files("yahoo", FILES / "yahoo_second_download_after_split" / "april", as_traded=True)
    before = imports.contents()
    with pytest.raises(Refusal, match="no Stock Splits column"):
        imports.text("stooq", "y.csv", "Date,Close\n2024-04-01,8\n")
    assert imports.contents() == before


def test_capital_gains_count_once(imports):
    imports.files("yfinance", FILES / "yahoo_capital_gains")
    assert numbers(imports, "dividends", "amount") == [7]


@pytest.mark.parametrize(
    ("name", "closes", "warning"),
    [
        ("aaa.us.txt", {"AAA": 2.5}, ""),
        ("av_uk_d.csv", {"AV.L": 400}, "GBX"),
        ("download_reset_index.csv", {"AAA": 2}, ""),
        ("download_two_tickers.csv", {"AAA": 2, "BBB": 1}, ""),
        ("group_by_ticker.csv", {"AAA": 2}, ""),
        ("monthly_bars.csv", {"MONTHLY_BARS": 120}, "monthly bars"),
        ("utc_tokyo_mon15_tue16.csv", {"UTC_TOKYO_MON15_TUE16": 101}, "--timezone"),
        ("NBK.KW.csv", {"NBK.KW": 900}, "KWF"),
    ],
)
def test_price_file_forms(imports, name, closes, warning):
    assert warning in imports.files("yfinance", FILES / "price_file_forms" / name)
    assert {security: float(close) for security, close in imports.rows("prices", "security_id", "close")} == closes


def test_many_files_take_a_few_lines(tmp_path):
    for number in range(20):
        (tmp_path / f"S{number}.L.csv").write_text("Date,Close\n2024-04-01,8\n2024-04-02,\n")
    printed = command("import", "stooq", *tmp_path.glob("*.csv"), "--to", tmp_path / "data")
    assert "Days left out for having no close: 20" in printed
    assert len(printed.splitlines()) < 10


def test_the_suffix_goes_by_exchange(imports):
    imports.files("ishares", FILES / "ishares_suffix")
    expected = ["0700.HK", "1120.SR", "247540.KQ", "600519.SS", "BRK-B", "H78.SI", "IAG.L", "MT.AS"]
    assert [security for (security,) in imports.rows("securities", "security_id")] == expected


def test_an_id_from_an_earlier_version_stays(imports):
    imports.folder.mkdir()
    (imports.folder / "securities.csv").write_text("security_id,country,currency,gics_sector\n700.CN,CN,HKD,20\n")
    imports.files("ishares", FILES / "ishares_suffix")
    assert ("700.CN",) in imports.rows("parent_constituents", "security_id")


def test_a_change_of_currency_is_a_dated_row(imports):
    imports.files("ishares", FILES / "ishares_currency_change")
    assert sorted(imports.rows("securities", "valid_from", "currency")) == [
        *[("2022-12-30", "GBP"), ("2022-12-30", "HRK"), ("2023-01-31", "EUR"), ("2023-01-31", "USD")]
    ]


@pytest.mark.parametrize("name", ["TEST_same_ticker.csv", "TEST_unlisted.csv"])
def test_rights_and_leftovers_are_left_out_and_counted(imports, name):
    assert "leftovers, left out: 1" in imports.files("ishares", FILES / "ishares_residual_lines" / name)
    assert imports.rows("securities", "security_id", "name") == [("AAA.PA", "ALPHA SA")]


@pytest.mark.parametrize(("name", "countries"), [("italian.csv", ["US"]), ("german_names.csv", ["DE", "AE", "QA"])])
def test_holdings_in_other_languages(imports, name, countries):
    imports.files("ishares", FILES / "ishares_forms" / name, parent="p")
    assert imports.rows("securities", "country", "valid_from") == [(country, "2025-03-03") for country in countries]


def test_the_xml_that_the_site_calls_xls(imports):
    rows = [line.split(",") for line in holdings("17-Sep-2025", ("A", "A & B", 5, "")).replace('"', "").splitlines()]
    cells = ("".join(f'<ss:Cell><ss:Data ss:Type="String">{cell}</ss:Data></ss:Cell>' for cell in row) for row in rows)
    text = f'<?xml version="1.0"?><ss:Worksheet>{"".join(f"<ss:Row>{row}</ss:Row>" for row in cells)}</ss:Worksheet>'
    imports.text("ishares", "fund.xls", text, parent="p")
    assert imports.rows("securities", "security_id", "name", "valid_from") == [("A", "A & B", "2025-09-17")]
    with pytest.raises(Refusal, match="lacks the required columns sector"):
        imports.files("ishares", FILES / "ishares_forms" / "iShares-Invented_fund.xls", parent="p")


def test_classes_share_an_issuer_counts_ignore_the_funds_flows_and_a_new_ticker_is_hinted_at(imports):
    first = [
        ("GA", "GAMMA INC CLASS A", 1000, "X1"),
        ("GC", "GAMMA INC CLASS C", 3000, "X2"),
        ("OLD", "OLD CO", 500, "X3"),
    ]
    second = [
        ("GA", "GAMMA INC CLASS A", 2000, "X1"),
        ("GC", "GAMMA INC CLASS C", 6000, "X2"),
        ("NEW", "NEW CO", 1000, "X3"),
    ]
    imports.text("ishares", "FUND.csv", holdings("Jan 31, 2020", *first), float_shares=True)
    assert "OLD to NEW by 2020-02-28" in imports.text(
        "ishares", "FUND.csv", holdings("Feb 28, 2020", *second), float_shares=True
    )
    assert imports.rows("securities", "issuer_id", "isin")[:3] == [("GA", "X1"), ("GA", "X2"), ("", "X3")]
    assert numbers(imports, "shares", "shares") == [1000, 1000, 3000, 3000, 500, 500]


@pytest.mark.parametrize("way", [["--sheet", "{}"], ["--sheet", "--to", "{}"]])
def test_a_sheet_for_a_rebalance(tmp_path, way):
    (tmp_path / "fund.csv").write_text(holdings("Jan 31, 2020", ("A", "=A", 1000, ""), ("B", "B", 3000, "")))
    sheet = tmp_path / "sheet.csv"
    command("import", "ishares", tmp_path / "fund.csv", *(word.format(sheet) for word in way))
    assert sheet.read_text(encoding="utf-8-sig").splitlines()[1:] == [
        "A,'=A,US,USD,10,,,,10000.0",
        "B,B,US,USD,10,,,,30000.0",
    ]


@pytest.mark.parametrize("name", ["SOFRINDEX", "DTB3_CHG", "long_bond"])
def test_a_series_that_is_no_short_rate_is_refused(imports, name):
    with pytest.raises(Refusal, match="is no short rate"):
        imports.files("fred", FILES / "fred_series" / f"{name}.csv")


def test_a_rate_is_in_the_currency_of_its_time(imports):
    imports.files("fred", FILES / "fred_series" / "latvia_2009.csv", FILES / "fred_series" / "libor_overnight.csv")
    imports.text("fred", "later.csv", f"DATE,IR3TIB01LVM156N\n{date(2014, 1, 1)},0.3\n")
    assert imports.rows("short_rates", "currency") == [("LVL",), ("LVL",), ("EUR",), ("USD",)]


def test_a_formula_that_nothing_has_calculated_is_refused(tmp_path):
    printed = command("load", FILES / "xlsxwriter_formula", "--out", tmp_path, expect=2)
    assert "cell B2 is a formula with no value" in printed
