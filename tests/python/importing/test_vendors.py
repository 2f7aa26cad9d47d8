"""Price files of other vendors and layouts, their volumes, and their dividends against the adjusted close."""

from pathlib import Path

import pytest

from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing.adjusted_closes import Step, checked_dividend
from indexbook.importing.quotes.vendors import vendor_of
from indexbook.importing.report import Report

FILES = Path(__file__).parents[1] / "faults" / "files"
YAHOO = "Date,Close,Adj Close,Volume,Dividends,Stock Splits\n"


def numbers(imports, table, name):
    return [float(cell) if cell else None for (cell,) in imports.rows(table, name)]


@pytest.mark.parametrize("as_traded", [False, True])
def test_tiingos_split_is_a_split(imports, as_traded):
    assert "Tiingo" in imports.files("yahoo", FILES / "tiingo_split_becomes_dividend", as_traded=as_traded)
    assert numbers(imports, "prices", "close") == ([200, 200, 50, 50] if as_traded else [50] * 4)
    assert numbers(imports, "prices", "volume") == ([100] * 4 if as_traded else [400, 400, 100, 100])
    assert not (imports.folder / "dividends.csv").exists()
    if as_traded:
        assert imports.rows("corporate_events", "date", "ratio") == [("2022-06-10", "4.0")]


@pytest.mark.parametrize(
    "header",
    [
        "timestamp,close,adjusted_close,volume,dividend_amount,split_coefficient",
        "date,close,adj_close,volume,ex-dividend,split_ratio",
    ],
)
def test_figures_as_traded_are_adjusted_for_their_splits(imports, header):
    rows = "2022-06-10,49,49,10,0,2\n2022-06-09,98,49,10,2,1\n2022-06-08,100,49,10,0,1\n"
    assert "Warning" not in imports.text("prices", "x.csv", f"{header}\n{rows}")
    assert (numbers(imports, "prices", "close"), numbers(imports, "dividends", "amount")) == ([50, 49, 49], [1])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Date,Close/Last,Volume,Open\n06/08/2022,$12.50,1250000,$12\n", "lists no dividends"),
        ("Date,Price,Open,High,Low,Vol.,Change %\n06/13/2022,12.50,1,1,1,1.25M,0.5%\n", "Investing.com"),
        ("ticker,date,close,volume,closeadj,closeunadj\nX,2022-06-08,12.5,1250000,11,25\n", "Sharadar"),
        ("date,close,adjClose,volume,unadjustedVolume\n2022-06-08,12.5,11,1250000,1\n", "Financial Modeling Prep"),
        ("<TICKER>,<PER>,<DATE>,<CLOSE>,<VOL>\nX.US,D,20220608,12.5,1250000\n", "dividends in them"),
    ],
)
def test_split_adjusted_files_of_other_vendors(imports, text, said):
    assert said in imports.text("yahoo", "x.csv", text)
    assert imports.rows("prices", "security_id", "close", "volume") == [("X", "12.5", "1250000.0")]


@pytest.mark.parametrize(
    ("header", "named"),
    [
        ("Date,Open,High,Low,Close,Adjusted_close,Volume", "EODHD"),
        ("timestamp,open,high,low,close,volume", "Alpha Vantage"),
        ("timestamp,open,high,low,close,adjusted close,volume,dividend amount", "Alpha Vantage"),
        ("ticker,volume,open,close,high,low,window_start,transactions", "Polygon"),
        ("PERMNO,date,TICKER,PRC,VOL,RET", "CRSP"),
        ("Ticker,SimFinId,Date,Close,Adj. Close,Dividend", "import simfin"),
        ("Date,PX_LAST", "Bloomberg"),
        ("Date,Close,Adj Close,Split Coeff", "the column 'Split Coeff'"),
    ],
)
def test_a_vendor_that_is_not_read_is_named(header, named):
    with pytest.raises(UnreadableFile, match=f"x.csv, line 1: .*{named}"):
        vendor_of("x.csv", (1, header.split(",")))


@pytest.mark.parametrize("before", [200, 5])
def test_closes_as_traded_under_yahoos_header_are_refused(imports, before):
    with pytest.raises(Refusal, match=r"line 3: has a split of .* in its Adj Close and not in its Close"):
        imports.text("yahoo", "x.csv", f"Date,Close,Adj Close\n2022-06-09,{before},50\n2022-06-10,50,50\n")


def test_volumes_follow_a_later_split_and_a_blank_stays_unknown(imports):
    imports.text("yahoo", "x.csv", f"{YAHOO}2024-04-01,100,100,10,0,0\n2024-04-02,100,100,,0,0\n")
    imports.text("yahoo", "x.csv", f"{YAHOO}2024-04-02,50,50,,0,0\n2024-04-03,50,50,0,0,2\n")
    assert numbers(imports, "prices", "volume") == [20, None, 0]


@pytest.mark.parametrize(
    ("listed", "paid", "adjusted_for", "usual_move", "taken", "said"),
    [
        (1, 1, 1, 0.01, 1, ""),
        (100, 1, 1, 0.01, 1, "replaced"),
        (0.01, 1, 1, 0.01, 1, "replaced"),
        (2, 0.02, 0.02, 0, 0.02, "replaced"),
        (0.8, 0.2, 0.2, 0.01, 0.2, "replaced"),
        (0.1, 1, 1, 0.01, 1, "replaced"),
        (2, 0, 0.02, 0.01, 2, "kept"),
        (10, 10, 5, 0.01, 10, "kept"),
        (1, 1, 0, 0.01, 1, "kept"),
        (0, 1, 1, 0.01, 0, "does not list"),
    ],
)
def test_a_dividend_is_held_against_the_adjusted_close(listed, paid, adjusted_for, usual_move, taken, said):
    report, step = Report(), Step(100, 100 - adjusted_for, 100 - paid, 100 - paid, rounding=0.00005)
    assert checked_dividend(report, "X", listed, step, usual_move) == taken
    assert [said in line for line in report.lines()] == [True] * bool(said)


def test_yahoos_dividend_of_100_times_its_adjustment(imports):
    printed = imports.text("yahoo", "x.csv", f"{YAHOO}2024-04-01,100,99.5,1,0,0\n2024-04-02,99.5,99.5,1,50,0\n")
    assert "50 by 0.5 for X on 2024-04-02 in x.csv, line 3" in printed
    assert numbers(imports, "dividends", "amount") == [0.5]


def test_simfins_dividend_that_is_not_adjusted_for_a_split(imports):
    imports.files("simfin", FILES / "simfin_dividend_not_split_adjusted", default_sector="20")
    assert (numbers(imports, "dividends", "amount"), numbers(imports, "prices", "volume")) == ([0.2], [100] * 3)


def test_a_negative_adjusted_close_is_refused_only_if_it_is_needed(imports):
    assert "NEGA.csv, line 2" in imports.files("yfinance", FILES / "yfinance_negative_adj_close")
    assert (numbers(imports, "prices", "close"), numbers(imports, "dividends", "amount")) == (
        [5, 5, 10, 10, 9.9],
        [0.1],
    )
    with pytest.raises(Refusal, match="line 2: has the Adj Close -1"):
        imports.text("yahoo", "x.csv", "Date,Close,Adj Close\n2024-04-01,5,-1\n")


def test_wide_closes_and_then_their_volumes(imports):
    imports.files("yahoo", FILES / "wide_price_table")
    imports.text("prices", "volume.csv", "Date,AAA,BBB\n2022-01-03,5,\n2022-01-04,6,7\n")
    assert numbers(imports, "prices", "close") == [1, 1.1, 2, 2.1]
    assert numbers(imports, "prices", "volume") == [5, 6, None, 7]


def test_wide_closes_beside_adjusted_ones_give_the_dividends(imports):
    for name, first in (("close", 100), ("adj_close", 99), ("volume", 7)):
        (imports.root / f"{name}.csv").write_text(f"Date,A\n2022-01-03,{first}\n2022-01-04,99\n")
    imports.files("prices", *imports.root.glob("*.csv"))
    assert imports.rows("prices", "close", "volume") == [("100.0", "7.0"), ("99.0", "99.0")]
    assert numbers(imports, "dividends", "amount") == [1]


@pytest.mark.parametrize(
    ("name", "header", "cause"),
    [("returns.csv", "Date,A,B", "does not seem to hold closes"), ("x.csv", "Datum,Erster,Schluss", "is no ticker")],
)
def test_other_tables_are_not_taken_for_wide_closes(imports, name, header, cause):
    with pytest.raises(Refusal, match=cause):
        imports.text("prices", name, f"{header}\n2022-01-03,1,2\n")


def test_wide_rates_and_levels(imports):
    (imports.root / "spot.csv").write_text("date,EUR,JPY\n2022-01-03,0.9,115\n")
    (imports.root / "forwards.csv").write_text("date,EUR\n2022-01-03,0.89\n")
    imports.files("fx", imports.root / "forwards.csv", imports.root / "spot.csv")
    assert imports.rows("fx_rates", "currency", "spot", "forward_1m") == [("EUR", "0.9", "0.89"), ("JPY", "115.0", "")]
    imports.text("levels", "x.csv", "date,bonds\n2022-01-03,100\n")
    assert imports.rows("external_levels", "series_id", "level") == [("bonds", "100.0")]


def test_a_wide_file_of_the_folder_is_not_edited(imports):
    imports.folder.mkdir()
    (imports.folder / "prices.csv").write_text("date,A\n2022-01-03,1\n")
    with pytest.raises(Refusal, match="Move it into a folder prices/"):
        imports.text("stooq", "b.csv", "Date,Close\n2022-01-03,2\n")
