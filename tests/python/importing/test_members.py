"""Parents from SPDR's and Invesco's holdings, and from lists of members."""

from datetime import date
from pathlib import Path

import pytest

from indexbook.common.database import connect
from indexbook.common.errors import Refusal
from indexbook.live.holdings_files import read_holdings_file
from indexbook.reading.session import Reading

WORKBOOK = Path(__file__).parents[1] / "faults" / "files" / "spdr_xlsx_message" / "holdings-daily-us-en-invt.xlsx"
SPDR = """Fund Name:,Invented Trust
Ticker Symbol:,INVT
Holdings:,As of 03-May-2024

Name,Ticker,Identifier,SEDOL,Weight,Sector,Shares Held,Local Currency
ALPHA INC CL B,ALP.B,000000001,0000001,74.25,-,3000,USD
BETA CORP,BET,000000002,0000002,24.75,-,1000,USD
US DOLLAR,-,CASH_USD,-,1.0,-,500,USD
S+P500 EMINI FUT JUN24,ESM4,ADI000001,-,0.0,-,5,USD

"Past performance is no guarantee, and holdings change."
"""
INVESCO = """Fund Ticker,Security Identifier,Holding Ticker,Shares/Par Value,MarketValue,Weight,Name,Class of Shares,Sector,Date
INVT,000000001,ALP/B ,"3,000","7,500.00",74.25,Alpha Inc,Common Stock,Energy,05/03/2024
INVT,000000002,BET ,"1,000","2,500.00",24.75,Beta Corp,American Depository Receipt,Health Care,05/03/2024
INVT,CASHUSD00,-CASH- ,100,100.00,1.0,Cash/Receivables/Payables,Currency,,05/03/2024
"""  # noqa: E501
NEWER_INVESCO = """Ticker,Company,Share/ Par,% TNA,Class of shares,CUSIP,Market value
ALP.B,Alpha Inc,"3,000.00",74.25%,Common Stock,000000001,"$7,500"
BET,Beta Corp,"1,000.00",24.75%,Real Estate Investment Trust,000000002,"$2,500"
AGPXX,Government Portfolio,100.00,1.00%,"Money Market Fund, Taxable",000000003,$100

# as of 2024-05-03
"""
FUNDS = [("spdr", SPDR), ("invesco", INVESCO), ("invesco", NEWER_INVESCO)]


def with_securities(imports, *rows):
    imports.folder.mkdir()
    (imports.folder / "securities.csv").write_text("\n".join(["security_id,country,currency,gics_sector", *rows, ""]))


def test_spdrs_workbook_is_read_and_is_not_taken_for_ishares(imports):
    with pytest.raises(Refusal, match=r"is not an iShares file.*indexbook import spdr"):
        imports.files("ishares", WORKBOOK)
    assert "put in Industrials" in imports.files("spdr", WORKBOOK)
    assert imports.rows("parent_constituents", "parent_id", "security_id", "start_date") == [
        ("invt", "FRWK", "2024-05-10")
    ]


@pytest.mark.parametrize(("kind", "text"), FUNDS, ids=["spdr", "invesco", "newer"])
def test_a_funds_equities_become_a_parent_and_the_folders_securities_stay(imports, kind, text):
    with_securities(imports, "BET,IE,USD,35")
    imports.text(kind, "INVT.csv", text, default_sector="10")
    assert imports.rows("securities", "security_id", "country", "gics_sector") == [
        ("ALP-B", "US", "10"),
        ("BET", "IE", "35"),
    ]
    assert set(imports.rows("parent_constituents", "parent_id", "start_date")) == {("invt", "2024-05-03")}


@pytest.mark.parametrize(("kind", "text"), FUNDS, ids=["spdr", "invesco", "newer"])
def test_a_funds_file_can_be_reconciled(tmp_path, kind, text):
    (tmp_path / "fund.csv").write_text(text)
    with connect() as db:
        file = read_holdings_file(Reading(db, tmp_path), tmp_path / "fund.csv", set(), None, {"ALP.B"})
    assert file.day == date(2024, 5, 3)
    assert [(line["security_id"], line["weight"], line["shares"], line["price"]) for line in file.lines] == [
        ("ALP.B", 0.75, 3000, None if kind == "spdr" else 2.5),
        ("BET", 0.25, 1000, None if kind == "spdr" else 2.5),
    ]


def test_a_total_is_no_holding_and_a_broken_row_is_refused(imports):
    imports.text("invesco", "x.csv", INVESCO + 'Total,,,"4,100","10,100.00",100,,,,\n')
    assert imports.rows("securities", "security_id") == [("ALP-B",), ("BET",)]
    with pytest.raises(Refusal, match="line 2: has too few cells"):
        imports.text("invesco", "x.csv", INVESCO.replace("Alpha Inc", '"Alpha\nInc"'))


def test_foreign_listings(imports):
    text = INVESCO.replace("ALP/B ", "2330 TT").replace("000000002,BET ", "B000002,3800")
    assert "location is not known: 1 (Beta Corp" in imports.text("invesco", "x.csv", text)
    european = (
        "Ticker Symbol:,INVE GY\nHoldings As Of:,03-May-2024\n\n"
        "ISIN,Security Name,Currency,Number of Shares,Percent of Fund,Trade Country Name,Sector Classification\n"
        "DE0000000011,Gamma AG,EUR,10,99,Germany,Materials\nUnassigned,Euro,EUR,5,1,Unassigned,Unassigned\n"
    )
    imports.text("spdr", "y.csv", european)
    assert imports.rows("securities", "security_id", "country", "currency") == [
        ("2330.TW", "TW", "TWD"),
        ("DE0000000011", "DE", "EUR"),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "ticker,start_date,end_date\nA,2000-01-03,2005-01-03\nA,2010-01-04,\nB.B,2000-01-03,\nGONE,2000-01-03,2005-01-03\n",
        'date,tickers\n2000-01-03,"A,B.B,GONE"\n2005-01-03,B.B\n2010-01-04,"A,B.B"\n',
    ],
    ids=["spells", "lists"],
)
def test_a_list_of_members(imports, text):
    with_securities(imports, "A,US,USD,10", "B-B,US,USD,10")
    imports.text("members", "sp500_old.csv", "ticker,start_date,end_date\nA,1999-01-04,\n")
    assert "left out: 1 (GONE)" in imports.text("members", "sp500_ticker_start_end.csv", text)
    assert imports.rows("parent_constituents", "parent_id", "security_id", "start_date", "end_date") == [
        ("sp500", "A", "2000-01-03", "2005-01-03"),
        ("sp500", "A", "2010-01-04", ""),
        ("sp500", "B-B", "2000-01-03", ""),
    ]
