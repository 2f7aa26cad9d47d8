"""The commands of the tutorials, on small invented downloads."""

import re
import shlex
import zipfile
from datetime import date
from random import Random

import pytest

from indexbook.results.release import open_release
from support.commands import REPOSITORY, command
from support.filings import company_facts, submissions, write_json
from support.importer import Importer
from support.market import Market, business_days
from support.report import report_data

DAYS = business_days("2020-01-02", "2022-01-14")
SPLIT = (date(2021, 6, 15), 2)


def write_downloads(folder):
    rng, tickers = Random(1), [f"T{letter}X" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    (folder / "prices").mkdir(parents=True)
    for cik, ticker in enumerate(tickers, 1):
        split, close, volume = SPLIT if cik == 1 else (date.max, 1), 50, 100 if ticker == "TZX" else 100_000
        lines = ["Date,Close,Adj Close,Volume,Dividends,Stock Splits"]
        for day in DAYS:
            close *= 1 + rng.gauss(0, 0.01)
            lines.append(f"{day} 00:00:00-05:00,{close},{close},{volume},0,{split[1] * (day == split[0])}")
        (folder / "prices" / f"{ticker}.csv").write_text("\n".join(lines))
        facts = company_facts(cik, range(2018, 2022), rng.randrange(800, 1200), split, rng.randrange(20_000, 90_000))
        for name, content in {"companyfacts": facts, "submissions": submissions(cik, [ticker])}.items():
            with zipfile.ZipFile(folder / f"{name}.zip", "a") as archive:
                archive.write(
                    write_json(folder.parent / "scratch" / f"CIK{cik:010}.json", content), f"CIK{cik:010}.json"
                )
    listed = {cik: {"cik_str": cik, "ticker": ticker, "title": ticker} for cik, ticker in enumerate(tickers, 1)}
    write_json(folder / "company_tickers.json", listed)
    (folder / "DTB3.csv").write_text("observation_date,DTB3\n2020-01-02,1.5\n")


def words_of(text):
    return " ".join(text.replace("─", "").split())


def follow(page, folder, *tables):
    """Runs the page's commands, saves its CSV blocks as these tables, and checks the output that it shows."""
    files, printed = (folder / f"{table}.csv" for table in tables), ""
    text = (REPOSITORY / "docs" / page).read_text(encoding="utf-8")
    for kind, block in re.findall(r"```(sh|csv|text)\n(.*?)```", text, re.DOTALL):
        if kind == "csv":
            folder.mkdir(exist_ok=True)
            next(files).write_text(block)
        elif kind == "sh":
            printed = "".join(command(*shlex.split(line)[1:]) for line in block.splitlines())
        else:
            for shown in block.split("\n...\n"):
                assert words_of(shown) in words_of(printed)


@pytest.mark.slow
def test_the_first_tutorial_ends_with_an_exported_review(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow("first-index.md", tmp_path / "rules", "index_definitions")
    assert (tmp_path / "review.xlsx").is_file()


@pytest.mark.slow
def test_the_tutorial_leads_from_downloads_to_a_report(tmp_path, monkeypatch):
    write_downloads(tmp_path / "downloads")
    monkeypatch.chdir(tmp_path)
    follow("tutorial.md", tmp_path / "my_data", "parent_rules", "index_definitions")
    assert "my_factors" in report_data(tmp_path / "output" / "current" / "report.html")
    with open_release(tmp_path / "output" / "current") as release:
        assert len(release.rows("from reviews where status = 'final'")) == 2
        members = {row["security_id"] for row in release.rows("from parent_members")}
        assert (len(members), "TZX" in members) == (25, False)
        assert not release.rows("from data_quality_findings where severity = 'warning' and security_id is not null")


def test_a_parent_of_the_largest_knows_only_the_past(tmp_path):
    market = Market()
    for security, closes in {
        "falls": {day: 30 if day.year == 2020 else 1 for day in DAYS},
        "rises": {day: 1 if day < date(2020, 8, 1) else 40 for day in DAYS},
        "steady": dict.fromkeys(DAYS, 10),
        "stops": dict.fromkeys(business_days(DAYS[0], "2020-02-03"), 20),
    }.items():
        market.security(security, closes, parent=None)
    imports = Importer(tmp_path)
    market.write(imports.folder)
    (imports.folder / "parent_rules.csv").write_text("parent_id\nlargest_3\n")
    printed = command("import", "parent", "--largest", 3, "--to", imports.folder, expect=2)
    assert "parent_rules already builds the parent largest_3" in printed
    imports.files("parent", largest=2)
    assert imports.rows("parent_constituents", "security_id", "start_date", "end_date") == [
        ("falls", "2020-01-02", "2021-05-31"),
        ("rises", "2020-11-30", ""),
        ("steady", "2020-05-29", "2020-11-30"),
        ("steady", "2021-05-31", ""),
        ("stops", "2020-01-02", "2020-03-04"),
    ]
