"""The SEC's and SimFin's files, invented and real."""

import json
import zipfile
from datetime import date

import duckdb
import pytest

from indexbook.common.errors import Refusal
from support.commands import SHARED, command
from support.filings import company_facts, submissions, write_json
from support.importer import Importer

SPLIT = (date(2021, 6, 15), 4)
PRICES = "Date,Close,Adj Close,Dividends,Stock Splits\n2021-06-14,25,25,0,0\n2021-06-15,25,25,0,4\n"
SEC = [SHARED / "data" / "sec" / name for name in ("companyfacts.zip", "submissions.zip", "company_tickers.json")]


@pytest.fixture
def filed(tmp_path):
    write_json(tmp_path / "sec" / "a.json", company_facts(1, range(2019, 2023), split=SPLIT))
    write_json(tmp_path / "sec" / "b.json", submissions(1, ["AAA", "AAA-PB", "NOTE"]))
    return tmp_path / "sec"


def test_figures_are_as_filed_and_twelve_months_are_on_one_basis(imports, filed):
    imports.files("sec", filed)
    for available, eps, book in imports.rows("fundamentals", "available_date", "eps", "book_value_per_share"):
        ratio = 4 if available >= str(SPLIT[0]) else 1
        assert (float(eps) if eps else 4 / ratio, float(book)) == (4 / ratio, 50 / ratio)
    assert [eps for end, eps in imports.rows("fundamentals", "period_end", "eps") if end == "2020-12-31"] == [
        "4.0",
        "1.0",
    ]
    assert imports.rows("securities", "security_id", "gics_sector", "issuer_id") == [("AAA", "45", "CIK0000000001")]


@pytest.mark.parametrize("day", [date(2020, 1, 30), date(2021, 7, 29), date(2021, 7, 30)])
def test_a_cut_off_import_has_nothing_that_was_filed_later(imports, filed, tmp_path_factory, day):
    """It equals the import of a file that ends then, and the rows of the full import up to then."""
    imports.files("sec", filed, as_of=day)
    full, early = (Importer(tmp_path_factory.mktemp("other")) for _ in range(2))
    full.files("sec", filed)
    content = json.loads((filed / "a.json").read_text())
    for concept in content["facts"]["us-gaap"].values():
        concept["units"] = {unit: [f for f in own if f["filed"] <= str(day)] for unit, own in concept["units"].items()}
    early.files("sec", write_json(filed / "a.json", content), filed / "b.json")
    for table, columns in {
        "fundamentals": ("available_date", "period_end", "eps"),
        "shares": ("date", "shares"),
    }.items():
        rows = imports.rows(table, *columns)
        assert rows == early.rows(table, *columns) == [row for row in full.rows(table, *columns) if row[0] <= str(day)]
        assert rows


def test_filings_move_to_the_basis_of_adjusted_prices_whose_splits_are_known(imports, filed):
    imports.text("yfinance", "AAA.csv", PRICES)
    imports.files("sec", filed)
    assert set(imports.rows("shares", "shares")) == {("4000.0",)}
    assert set(imports.rows("fundamentals", "book_value_per_share")) == {("12.5",)}


def test_prices_follow_the_filings_basis(imports, filed):
    imports.files("sec", filed)
    imports.text("yfinance", "AAA.csv", PRICES)
    assert imports.rows("prices", "close") == [("100.0",), ("25.0",)]


def test_filings_beside_prices_whose_splits_are_unknown_are_refused(imports, filed):
    imports.text("stooq", "aaa_us_d.csv", "Date,Close\n2021-06-14,25\n")
    before = imports.contents()
    with pytest.raises(Refusal, match="splits of AAA are not known"):
        imports.files("sec", filed)
    assert imports.contents() == before


def test_only_the_folders_securities_are_taken_and_its_sectors_stay(imports, filed):
    write_json(filed / "c.json", company_facts(2, [2020]))
    write_json(filed / "d.json", submissions(2, ["BBB"]))
    imports.folder.mkdir()
    (imports.folder / "securities.csv").write_text("security_id,country,currency,gics_sector\nAAA,IE,USD,10\n")
    assert "not wanted, left out: 1" in imports.files("sec", filed)
    assert imports.rows("securities", "country", "gics_sector", "name") == [("IE", "10", "Company 1")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"cik": 1, "facts": {"us-gaap"', "cut short"),
        ("<html>Undeclared automated tool</html>", "User-Agent"),
        ('{"cik": 1, "facts": {"us-gaap": {"Assets": {"units": {"USD": [{"val": 1}]}}}}}', "lacks 'filed'"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_changes_nothing(imports, filed, text, cause):
    (filed / "a.json").write_text(text)
    with pytest.raises(Refusal, match=f"a.json.*{cause}"):
        imports.files("sec", filed)
    assert not imports.folder.exists()


def test_simfins_quarters_add_up_to_a_year(imports, tmp_path):
    head = "Ticker;Currency;Fiscal Period;Report Date;Publish Date;Shares (Basic);Shares (Diluted);"
    days = [f"A;USD;Q{n};2020-{3 * n:02}-30;{2020 + n // 4}-{3 * n % 12 + 1:02}-25;10;10;" for n in (1, 2, 3, 4)]
    (folder := tmp_path / "simfin").mkdir()
    with zipfile.ZipFile(folder / "us-income-quarterly.zip", "w") as archive:
        archive.writestr("i.csv", f"{head}Net Income (Common)\n" + "".join(f"{day}5\n" for day in days))
    (folder / "us-balance-banks.csv").write_text(
        f"{head}Total Assets;Preferred Equity;Total Equity\n{days[3]}900;20;120\n"
    )
    (folder / "us-companies.csv").write_text("Ticker;Company Name;IndustryId\nA;Alpha;1\n;No ticker;1\n;Nor this;1\n")
    (folder / "industries.csv").write_text("IndustryId;Sector;Industry\n1;Financial Services;Banks\n")
    assert "restated" in imports.files("simfin", folder)
    columns = ("available_date", "period_type", "eps", "book_value_per_share")
    assert imports.rows("fundamentals", *columns)[-1] == ("2021-01-25", "annual", "2.0", "10.0")
    assert imports.rows("securities", "name", "gics_sector") == [("Alpha", "40")]


@pytest.fixture(scope="module")
def real_filings(once):
    return Importer(once("sec", lambda folder: Importer(folder).files("sec", *SEC)))


@pytest.mark.reference
def test_real_filings(real_filings):
    rows = real_filings.rows("fundamentals", "security_id", "period_end", "available_date", "eps")
    eps = {row[:3]: row[3] for row in rows}
    assert eps["AAPL", "2019-09-28", "2019-10-31"] == "11.89"
    assert eps["AAPL", "2019-09-28", "2020-10-30"] == "2.97"
    assert eps["AAPL", "2019-12-28", "2020-01-29"] == "12.7"
    latest = {security: float(count) for security, count in real_filings.rows("shares", "security_id", "shares")}
    expected = {
        "AAPL": 14.68e9,
        "GOOG": 6.04e9,
        "GOOGL": 6.04e9,
        "JPM": 2.68e9,
        "LPA": 31.7e6,
        "MCD": 710e6,
        "NKE": 1.48e9,
    }
    assert latest == pytest.approx(expected, rel=0.005)


@pytest.mark.reference
def test_the_secs_years_agree_with_simfins(real_filings, imports):
    imports.folder.mkdir()
    securities = "".join(f"{security},US,USD,25\n" for security in ("AAPL", "MCD", "NKE"))
    (imports.folder / "securities.csv").write_text(f"security_id,country,currency,gics_sector\n{securities}")
    imports.files("simfin", SHARED / "data" / "simfin" / "2020")
    # SimFin's per-share figures reflect every later split. Any version of the SEC's may match, as SimFin restates.
    gaps = duckdb.sql(f"""
        with pairs as (
            select security_id, theirs.period_end, ours as a, theirs as b, case security_id
                when 'AAPL' then if(ours.available_date < '2014-06-09', 28,
                    if(ours.available_date < '2020-08-31', 4, 1))
                when 'NKE' then if(ours.available_date < '2012-12-26', 4, if(ours.available_date < '2015-12-24', 2, 1))
                else 1 end as splits
            from '{real_filings.folder}/fundamentals.csv' as ours
            join '{imports.folder}/fundamentals.csv' as theirs using (security_id)
            where ours.period_type = 'annual' and abs(ours.period_end - theirs.period_end) < 10
        )
        select min(abs(a.eps / splits / b.eps - 1)), min(abs(a.total_assets / b.total_assets - 1)),
            min(abs(a.book_equity / b.book_equity - 1)), min(abs(a.operating_cash_flow / b.operating_cash_flow - 1))
        from pairs group by security_id, period_end""").fetchall()
    assert len(gaps) > 30
    assert max(gap or 0 for row in gaps for gap in row) < 0.005


@pytest.mark.reference
def test_simfins_files_alone_give_a_published_index(tmp_path):
    data = tmp_path / "data"
    command("import", "simfin", SHARED / "data" / "simfin" / "2025", "--to", data)
    command("import", "parent", "--largest", 40, "--to", data)
    (data / "index_definitions.csv").write_text("index_id,parent_id,target_count,issuer_cap\nmine,largest_40,15,0.1\n")
    assert "mine" in command("run", data, "--out", tmp_path / "out")
    reviews = tmp_path / "out" / "current" / "reviews.parquet"
    assert duckdb.sql(f"select count(*) from '{reviews}' where status = 'final'").fetchall() == [(8,)]
