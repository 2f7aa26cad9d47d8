"""A second download, another source or a file that broke off must not spoil what a folder has."""

from datetime import date

import pytest

from indexbook.common.errors import Refusal
from support.filings import company_facts, submissions, write_json
from support.market import business_days

YAHOO = "Date,Close,Adj Close,Dividends,Stock Splits\n"
STATEMENT = "Ticker;Fiscal Period;Report Date;Publish Date;Shares (Basic);{}\nAAA;FY;2023-12-31;2024-01-03;100;{}\n"
HOLDINGS = 'Fund Holdings as of,"{}"\n\nTicker,Name,Sector,Asset Class,Shares,Location,Exchange,Market Currency\n'


def simfin_prices(imports, days, close, shares):
    rows = "".join(f"AAA;2024-01-{day:02};{close};{shares}\n" for day in days)
    return imports.text(
        "simfin", "us-prices.csv", f"Ticker;Date;Close;Shares Outstanding\n{rows}", default_sector="Energy"
    )


def holding(ticker="AAA", name="ALPHA", sector="Energy"):
    return f"{ticker},{name},{sector},Equity,10,United States,NASDAQ,USD\n"


@pytest.mark.parametrize("prices_first", [True, False])
def test_simfins_files_can_come_one_at_a_time(imports, prices_first):
    if prices_first:
        simfin_prices(imports, (2, 3, 4), 50, 110)
    for header, value in (("Net Income (Common)", 500), ("Total Assets", 9000)):
        imports.text("simfin", "us-statement.csv", STATEMENT.format(header, value), default_sector="Energy")
    if not prices_first:
        simfin_prices(imports, (2, 3, 4), 50, 110)
    assert imports.rows("fundamentals", "eps", "total_assets") == [("5.0", "9000.0")]
    assert set(imports.rows("shares", "shares")) == {("110.0",)}


def test_a_simfin_download_after_a_split_moves_the_earlier_one(imports):
    simfin_prices(imports, (2, 3, 4), 100, 100)
    assert "AAA by 4" in simfin_prices(imports, (4, 5), 25, 400)
    assert (set(imports.rows("prices", "close")), set(imports.rows("shares", "shares"))) == ({("25.0",)}, {("400.0",)})
    with pytest.raises(Refusal, match="another split basis"):
        simfin_prices(imports, (2, 3), 100, 100)


def lock_shares(imports, *rows):
    lines = ["index_id,review_date,security_id,weight,index_shares,close", *rows]
    (imports.folder / "official_constituents.csv").write_text("\n".join(lines) + "\n")
    return lambda: [
        tuple(float(cell) if cell else None for cell in row)
        for row in imports.rows("official_constituents", "index_shares", "close")
    ]


def test_locked_shares_are_rebased_with_their_prices_and_only_once(imports):
    simfin_prices(imports, (2, 3, 4), 100, 100)
    rows = ("a,2024-01-02,AAA,1,,", "a,2024-01-03,AAA,1,10,100", "a,2024-01-04,BBB,1,10,100", "a,2024-01-31,AAA,1,7,")
    locked = lock_shares(imports, *rows)
    assert "locked shares were rescaled with their prices: 1 (AAA by 4)" in simfin_prices(imports, (4, 5), 25, 400)
    assert "locked shares" not in simfin_prices(imports, (4, 5), 25, 400)
    assert locked() == [(None, None), (40, 25), (10, 100), (7, None)]


def test_locked_shares_follow_adjusted_prices_that_give_way_to_those_as_traded(imports):
    text = f"{YAHOO}2024-04-01,50,50,0,0\n2024-04-02,50,50,0,2\n"
    imports.text("yahoo", "X.csv", text)
    locked = lock_shares(imports, "a,2024-04-01,X,1,10,50", "a,2024-04-02,X,1,10,50")
    assert "are now as traded" in imports.text("yahoo", "X.csv", text, as_traded=True)
    assert locked() == [(5, 100), (10, 50)]


def test_a_corrected_simfin_close_is_no_split(imports):
    simfin_prices(imports, (2, 3, 4), 100, 100)
    simfin_prices(imports, (4, 5), 95, 100)
    assert imports.rows("prices", "close") == [("100.0",), ("100.0",), ("95.0",), ("95.0",)]
    assert set(imports.rows("shares", "shares")) == {("100.0",)}
    with pytest.raises(Refusal, match="Download its whole history"):
        simfin_prices(imports, (5, 8), 50, 100)


def test_a_stock_dividend_shows_in_simfins_share_count(imports):
    simfin_prices(imports, (2, 3, 4), 105, 100)
    assert "AAA by 1.05" in simfin_prices(imports, (4, 5), 100, 105)
    assert set(imports.rows("prices", "close")) == {("100.0",)}


def test_a_count_of_ones_own_stays_on_a_day_for_which_simfin_has_none(imports):
    imports.folder.mkdir()
    (imports.folder / "shares.csv").write_text("security_id,date,shares\nAAA,2024-01-03,777\n")
    text = "Ticker;Date;Close;Shares Outstanding\nAAA;2024-01-02;50;100\nAAA;2024-01-03;50;\n"
    imports.text("simfin", "us-prices.csv", text, default_sector="Energy")
    assert imports.rows("shares", "shares") == [("100.0",), ("777",)]


@pytest.mark.parametrize("parts", [((1, 2, 3), (4, 5)), ((4, 5), (1, 2, 3))])
def test_a_daily_payer_that_comes_in_parts_keeps_every_dividend(imports, parts):
    for days in parts:
        imports.text("yahoo", "X.csv", YAHOO + "".join(f"2024-04-0{day},50,50,0.01,0\n" for day in days))
    assert len(imports.rows("dividends", "ex_date")) == 5


def test_closes_with_dividends_in_them_do_not_join_listed_dividends(imports):
    imports.text("yahoo", "X.csv", f"{YAHOO}2024-04-01,50,49,0,0\n2024-04-02,49,49,1,0\n")
    with pytest.raises(Refusal, match="would count twice"):
        imports.text("stooq", "x_us_d.csv", "Date,Close\n2024-04-01,49\n2024-04-02,49\n")


def test_a_corrected_ex_date_replaces_the_old_one(imports):
    for at in (2, 3):
        rows = "".join(f"2024-04-0{day},50,50,{int(day == at)},{2 * (day == at)}\n" for day in (1, 2, 3, 4))
        imports.text("yahoo", "X.csv", YAHOO + rows, as_traded=True)
    assert imports.rows("dividends", "ex_date") == imports.rows("corporate_events", "date") == [("2024-04-03",)]


def test_a_part_that_ends_before_a_known_split_is_warned_of(imports):
    imports.text("yahoo", "X.csv", f"{YAHOO}2024-04-02,25,25,0,0\n2024-04-03,25,25,0,4\n", as_traded=True)
    assert "end before a known split" in imports.text("yahoo", "X.csv", f"{YAHOO}2024-04-01,25,25,0,0\n")


def test_cents_are_not_taken_for_dividends(imports):
    days = business_days("2024-01-01", "2024-03-29")
    rows = (f"{day},{20 + n / 7:.2f},{(20 + n / 7) * (0.873 if n < 30 else 0.9):.2f}\n" for n, day in enumerate(days))
    imports.text("yahoo", "X.csv", "Date,Close,Adj Close\n" + "".join(rows))
    assert imports.rows("dividends", "ex_date") == [(str(days[30]),)]


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("yahoo", f"{YAHOO}2024-04-01,100,100,0,0\n2024-04-02,10"),
        ("ishares", f"{HOLDINGS.format('Jan 31, 2024')}{holding()}BBB,BE"),
    ],
)
def test_a_file_that_broke_off_is_refused(imports, kind, text):
    with pytest.raises(Refusal, match="cut short"):
        imports.text(kind, "XYZ.csv", text)


def test_holdings_in_any_order_give_the_same_sectors(imports):
    for month, sector in (("Jan", "Energy"), ("Mar", "Energy"), ("Feb", "Utilities")):
        imports.text("ishares", "XYZ.csv", HOLDINGS.format(f"{month} 15, 2024") + holding(sector=sector))
    assert sorted(imports.rows("securities", "valid_from", "gics_sector")) == [
        ("2024-01-15", "10"),
        ("2024-02-15", "55"),
        ("2024-03-15", "10"),
    ]


def test_namesakes_are_two_issuers_and_a_funds_name_is_no_ticker(imports):
    text = HOLDINGS.format("Jan 31, 2024") + holding("FBP", "FIRST BANCORP") + holding("FBNC", "FIRST BANCORP")
    with pytest.raises(Refusal, match="Give --parent"):
        imports.text("ishares", "iShares-MSCI-World-ETF.csv", text)
    imports.text("ishares", "XYZ.csv", text)
    assert imports.rows("securities", "issuer_id") == [("",), ("",)]


def test_a_funds_counts_are_not_cut_by_a_float_again(imports):
    imports.folder.mkdir()
    (imports.folder / "shares.csv").write_text("security_id,date,shares,float_factor\nAAA,2024-01-31,2000,0.5\n")
    imports.text("ishares", "XYZ.csv", HOLDINGS.format("Jan 31, 2024") + holding(), float_shares=True)
    assert imports.rows("shares", "shares", "float_factor") == [("1000.0", "")]


def test_a_note_gets_no_shares_and_a_cover_page_follows_a_split_just_after_it(imports, tmp_path):
    facts = company_facts(1, [2020, 2021], split=(date(2021, 7, 28), 1.5))
    covers = [
        {"end": f"2021-{month}-25", "filed": f"2021-{month}-30", "form": "10-Q", "val": 1000} for month in ("04", "07")
    ]
    facts["facts"]["dei"] = {"EntityCommonStockSharesOutstanding": {"units": {"shares": covers}}}
    imports.files(
        "sec", write_json(tmp_path / "a.json", facts), write_json(tmp_path / "b.json", submissions(1, ["DUK", "DUKB"]))
    )
    assert ("DUK", "2021-07-30", "1500.0") in imports.rows("shares", "security_id", "date", "shares")
    assert imports.rows("securities", "security_id") == [("DUK",)]
