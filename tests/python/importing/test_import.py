"""`indexbook import`, on small made-up downloads and on the real samples."""

import csv
import io
import zipfile
from collections import Counter
from datetime import date

import pytest

from indexbook.common.errors import Refusal
from support.commands import SHARED, indexbook

SAMPLES = SHARED / "data"
ISHARES = """Fund Holdings as of,"{}"

Ticker,Name,Sector,Asset Class,Location,Exchange,Market Currency
USD,USD CASH,Cash and/or Derivatives,Cash,United States,-,USD
"""
SANOFI = "SAN,SANOFI,Health Care,Equity,France,Paris,EUR\n"
SANTANDER = "SAN,SANTANDER,Financials,Equity,Spain,Madrid,EUR\n"


def test_ecb_rates_turn_to_per_dollar_and_keep_a_users_forwards(imports):
    imports.folder.mkdir()
    (imports.folder / "fx_rates.csv").write_text("date,currency,spot,forward_1m\n2020-01-02,JPY,99,101\n")
    imports.text("ecb", "eurofxref.csv", "Date, USD, JPY, CYP, \n02 January 2020, 1.25, 125, N/A, \n")
    assert imports.rows("fx_rates", "currency", "spot", "forward_1m") == [("EUR", "0.8", ""), ("JPY", "100.0", "101")]


def test_fred_rates_turn_from_percent(imports):
    imports.text("fred", "a.csv", "DATE,IR3TIB01JPM156N\n2020-01-01,-0.07\n2020-02-01,.\n")
    assert imports.rows("short_rates", "date", "currency", "rate") == [("2020-01-01", "JPY", "-0.0007")]
    with pytest.raises(Refusal, match="Give --currency"):
        imports.text("fred", "b.csv", "DATE,MYSTERY\n2020-01-01,1\n")


@pytest.mark.parametrize(
    "content",
    [
        "Date,Close,Adj Close\n2020-01-02,100,98\n2020-01-03,99,99\n2020-01-06,null,null\n",
        "Date,Close,Dividends,Stock Splits\n2020-01-02 00:00:00+08:00,98,0,0\n2020-01-03 00:00:00+08:00,99,2,2\n",
        "Price,Adj Close,Close\nTicker,ABC,ABC\nDate,,\n2020-01-02,98,100\n2020-01-03,99,99\n",
    ],
)
def test_a_dividend_is_counted_once_however_the_file_is_adjusted(imports, content):
    imports.text("yahoo", "abc.csv", content)
    assert imports.rows("prices", "security_id", "close") == [("ABC", "100.0"), ("ABC", "99.0")]
    assert imports.rows("dividends", "ex_date", "amount") == [("2020-01-03", "2.0")]
    assert not (imports.folder / "corporate_events.csv").exists()


def test_closes_whose_dividends_cannot_be_taken_out_come_with_a_warning(imports):
    assert "Warning" in imports.text("stooq", "abc_d.csv", "Data,Zamkniecie\n2020-01-02,5\n")
    assert imports.rows("prices", "security_id", "close") == [("ABC", "5.0")]


def test_dated_holdings_give_spells_in_whatever_order_they_are_imported(imports):
    files = {"Mar 31, 2020": SANOFI + SANTANDER, "Jan 31, 2020": SANOFI + SANTANDER, "Feb 28, 2020": SANOFI}
    for day, holdings in files.items():
        imports.text("ishares", "IEUR_holdings.csv", ISHARES.format(day) + holdings)
    assert imports.rows("parent_constituents", "parent_id", "security_id", "start_date", "end_date") == [
        ("ieur", "SAN.MC", "2020-01-31", "2020-02-28"),
        ("ieur", "SAN.MC", "2020-03-31", ""),
        ("ieur", "SAN.PA", "2020-01-31", ""),
    ]
    assert imports.rows("securities", "security_id", "country", "gics_sector") == [
        ("SAN.MC", "ES", "40"),
        ("SAN.PA", "FR", "35"),
    ]


def test_an_import_never_loses_what_a_user_has_in_the_folder(imports):
    imports.folder.mkdir()
    (imports.folder / "parent_constituents.csv").write_text("parent_id,security_id,start_date\nieur,A,2020-01-02\n")
    before = imports.contents()
    with pytest.raises(Refusal, match="Choose another --parent"):
        imports.text("ishares", "IEUR.csv", ISHARES.format("Jan 31, 2020") + SANOFI)
    assert imports.contents() == before


def test_the_command_refuses_a_bad_download(tmp_path):
    (tmp_path / "a.csv").write_text("Date,Close\n2020-01-02,-5\n")
    printed = indexbook("import", "stooq", tmp_path / "a.csv", "--to", tmp_path / "data", expect=2)
    assert "a.csv, line 2, column close: '-5' must be above 0" in printed
    assert not (tmp_path / "data").exists()


def sample_rows(path):
    return list(csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


@pytest.mark.reference
@pytest.mark.parametrize(
    "name", ["de_EXSA_2022-02-24", "edited_URTH_excel_2021", "en_WEQW_2025-09-17", "us_URTH_2025-07-02"]
)
def test_real_holdings(imports, name):
    path, options = SAMPLES / "ishares" / f"{name}.csv", {"as_of": date(2021, 3, 15), "default_sector": "40"}
    imports.files("ishares", path, **options)
    header, *rows = (row for row in sample_rows(path) if len(row) > 10 and row[1])
    currency = header.index("Marktwährung" if name.startswith("de") else "Market Currency")
    equities = Counter(
        (row[1].strip(), row[currency]) for row in rows if row[3] in ("Equity", "Aktien") and row[0] != "-"
    )
    assert Counter(imports.rows("securities", "name", "currency")) == equities
    assert len(imports.rows("parent_constituents")) == equities.total()
    before = imports.contents()
    imports.files("ishares", path, **options)
    assert imports.contents() == before


@pytest.mark.reference
@pytest.mark.parametrize("name", ["MMM", "stooq_aapl", "yfinance_D05.SI"])
def test_real_prices(imports, name):
    path = SAMPLES / "prices" / f"{name}.csv"
    imports.files("yahoo", path)
    header, *rows = sample_rows(path)
    closes = {day: float(close) for day, close in imports.rows("prices", "date", "close")}
    paid = dict(imports.rows("dividends", "ex_date", "amount")) if name != "stooq_aapl" else {}
    assert list(closes) == [row[0][:10] for row in rows]
    # Putting the dividends back in gives the file's own adjusted closes.
    scale, total = 1, 0
    for day, day_before in zip(reversed(closes), [*list(closes)[-2::-1], None], strict=True):
        total += closes[day] * scale
        scale *= 1 - float(paid[day]) / closes[day_before] if day in paid else 1
    adjusted = header.index("Adj Close" if name == "MMM" else "Close")
    assert total == pytest.approx(sum(float(row[adjusted]) for row in rows), rel=1e-5)
    before = imports.contents()
    imports.files("yahoo", path)
    assert imports.contents() == before


@pytest.mark.reference
def test_real_rates(imports):
    imports.files("ecb", SAMPLES / "fx" / "eurofxref-hist.zip")
    imports.files("fred", SAMPLES / "fx" / "IR3TIB01USM156N.csv")
    with zipfile.ZipFile(SAMPLES / "fx" / "eurofxref-hist.zip") as archive:
        _, *days = csv.reader(io.StringIO(archive.read(archive.namelist()[0]).decode()))
    spots = [float(rate) / float(day[1]) for day in days for rate in ["1", *day[2:]] if rate not in ("N/A", "")]
    imported = [float(spot) for (spot,) in imports.rows("fx_rates", "spot")]
    assert (len(imported), sum(imported)) == (len(spots), pytest.approx(sum(spots), rel=1e-12))
    percents = [float(row[1]) for row in sample_rows(SAMPLES / "fx" / "IR3TIB01USM156N.csv")[1:] if row and row[1]]
    assert [float(rate) * 100 for (rate,) in imports.rows("short_rates", "rate")] == pytest.approx(percents)


@pytest.mark.reference
@pytest.mark.parametrize(("name", "equities"), [("us_ACWI", 2327), ("edited_XWD", 1366)])
def test_real_holdings_all_get_ids_by_exchange(imports, name, equities):
    printed = imports.files("ishares", SAMPLES / "ishares" / f"{name}.csv", as_of=date(2022, 4, 1))
    assert len(set(imports.rows("securities", "security_id"))) == equities
    assert "unknown exchange" not in printed
