"""A finding leads to the right repair: it names its row, says which side is wrong, and proposes corrections."""

import csv
import re
import shutil
from random import Random

import duckdb
import openpyxl
import pytest

import indexbook
from indexbook.common.errors import Refusal
from support.commands import SHARED, THREE_SECURITIES, command
from support.market import Market, business_days

DAYS = business_days("2019-01-01", "2024-06-28")
YEARS = range(2018, 2024)
SOUND = [1] * 6
# For each year: what the vendor's counts are, as a multiple of the truth. Then the other faults of the company.
COMPANIES = {
    "sound": (SOUND, {}),
    "old_basis": ([0.25, 0.25, 0.25, 1, 1, 1], {}),
    "two_splits": ([0.1, 0.1, 0.5, 0.5, 1, 1], {}),
    "three_for_two": ([2 / 3, 2 / 3, 1, 1, 1, 1], {}),
    "reverse_split": ([8, 8, 8, 1, 1, 1], {}),
    "=split_after_prices": ([1, 1, 1, 1, 10, 10], {}),
    "count_alone": ([1, 1, 1, 4, 4, 4], {"follows": ()}),
    "thousands": ([1, 1, 0.001, 1, 0.001, 1], {"follows": ("book_value_per_share",)}),
    "all_thousands": ([0.001] * 6, {"follows": ()}),
    "all_tenfold": ([10] * 6, {}),
    "takeover": (SOUND, {"issued": 2, "grown": 2}),
    "rescue": (SOUND, {"issued": 2, "margin": -1}),
    "missed_split": ([0.5, 0.5, 0.5, 1, 1, 1], {"unadjusted": 2}),
}
REPAIRED = [name for name, (counts, _) in COMPANIES.items() if counts != SOUND]
REPAIRED = [name for name in REPAIRED if name not in ("all_tenfold", "missed_split")]
# The dividends that are stated, as multiples of the quarterly drop of 1%.
DIVIDENDS = {
    "pays": [1] * 12,
    "pays_hundredths": [0.01] * 12,
    "pays_thrice": [3] * 12,
    "pays_quarters_at_first": [0.25] * 6 + [1] * 6,
    "pays_once_in_cents": [1] * 11 + [100],
}


def company(market, name, counts, follows=("eps", "book_value_per_share"), issued=1, grown=1, margin=1, unadjusted=1):
    """It is worth USD 2 bn, 20 times its earnings. Anything that happens to it does so in 2021."""
    closes = {day: (20 + n % 2 / 10) * (unadjusted if day.year < 2022 else 1) for n, day in enumerate(DAYS)}
    market.security(name, closes, shares=None)
    market.tables["securities"][-1]["name"] = f"{name.title()} Inc"
    for year, off in zip(YEARS, counts, strict=True):
        shares, size = (1e8 * issued, grown) if year >= 2021 else (1e8, 1)
        per_share = {"eps": 1e8 * size * margin / shares, "book_value_per_share": 8e8 * size / shares}
        market.add("shares", security_id=name, date=f"{year}-12-31", shares=shares * off)
        market.add(
            "fundamentals",
            security_id=name,
            period_end=f"{year}-12-31",
            **{column: value / (off if column in follows else 1) for column, value in per_share.items()},
            **{"operating_cash_flow": 1.2e8 * size, "book_equity": 8e8 * size, "total_assets": 2e9 * size},
        )


def payer(market, name, multiples, noise=0.002):
    rng, price, closes, due = Random(1), 50.0, {}, dict(zip(DAYS[60::63], multiples, strict=False))
    for day in DAYS:
        if day in due:
            market.add("dividends", security_id=name, ex_date=day, amount=round(0.01 * price * due[day], 6))
            price *= 0.99
        closes[day] = price = price * (1 + rng.gauss(0, noise))
    market.security(name, closes, shares=1e8)


def vendor_market():
    market = Market()
    for name, (counts, faults) in COMPANIES.items():
        company(market, name, counts, **faults)
    for name, multiples in DIVIDENDS.items():
        payer(market, name, multiples)
    payer(market, "pays_hundredths_amid_noise", [0.01] * 12, noise=0.008)
    for name, again in {"pays_twice": DAYS[61], "pays_twice_in_a_fortnight": DAYS[70]}.items():
        payer(market, name, [1] * 12, noise=0.008)
        first = market.tables["dividends"][-12]
        market.add("dividends", **first | {"ex_date": again, "amount": first["amount"] * 1.08})
    return market


@pytest.fixture(scope="module")
def found(once):
    """The vendor's folder in data/, and its release in out/."""
    return once("repairs", lambda to: command("run", vendor_market().write(to / "data"), "--out", to / "out"))


@pytest.fixture
def release(found):
    with indexbook.open_release(found / "out") as opened:
        yield opened


def messages(release, check, security):
    return [message for (message,) in release.findings(check, security=security).select("message").fetchall()]


def read(file):
    with file.open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def test_a_jump_shows_both_market_values_and_the_side_that_fits(release):
    (message,) = messages(release, "share_count_jump", "=split_after_prices")
    assert message.startswith("=split_after_prices (=Split_After_Prices Inc) goes from 100,000,000 to 1,000,000,000")
    assert re.search(r"from USD 2\.0 bn to USD 20\.\d bn\. The earlier count fits.* by 0\.1\. Where EPS and", message)
    assert "The later count fits" in messages(release, "share_count_jump", "reverse_split")[0]
    assert len(messages(release, "share_count_jump", "Thousands Inc")) == 4
    assert "split is missing" in messages(release, "share_count_jump", "missed_split")[0]
    assert "accept this finding" in messages(release, "share_count_jump", "rescue")[0]
    assert release.findings(security="takeover").select("severity").fetchall() == [("notice",)]
    assert not release.findings(security="sound").fetchall()


def test_a_count_that_is_wrong_throughout_is_caught_by_the_totals(release):
    found = release.findings("market_value_far_from_accounts").select("security_id, 'too high' in message").fetchall()
    assert dict(found) == {"all_tenfold": True, "all_thousands": False}


def test_dividends_that_disagree_with_the_drop_are_found_in_either_direction(release):
    found = release.findings(table="dividends", severity="warning").select('security_id, "check"').fetchall()
    assert set(found) == {
        *((name, "dividend_far_from_drop") for name in ("pays_hundredths", "pays_thrice", "pays_quarters_at_first")),
        ("pays_once_in_cents", "large_dividend"),
        ("pays_hundredths_amid_noise", "dividend_far_from_drop"),
        ("pays_twice", "duplicate_dividend"),
        ("pays_twice_in_a_fortnight", "duplicate_dividend"),
    }
    assert "too small" in messages(release, "dividend_far_from_drop", "pays_hundredths")[0]
    assert "too large" in messages(release, "dividend_far_from_drop", "pays_thrice")[0]


def test_each_warning_names_a_line_that_is_about_its_security(found, release):
    warnings = release.findings(severity="warning").filter("security_id is not null")
    for security, file, line in warnings.select("security_id, source_file, source_line").fetchall():
        assert (found / "data" / file).read_text().splitlines()[line - 1].startswith(f"{security},")


@pytest.mark.slow
def test_the_proposals_bring_back_the_truth_and_are_kept_when_proposed_again(found, tmp_path):
    data, out = shutil.copytree(found / "data", tmp_path / "data"), tmp_path / "out"
    file = data / "corrections.csv"
    command("findings", "--corrections", file, "--out", found / "out")
    proposed = read(file)
    assert {row["security_id"].lstrip("'") for row in proposed if row["table"] != "dividends"} == set(REPAIRED)
    noisy = [row for row in proposed if row["security_id"] == "pays_hundredths_amid_noise"]
    assert [(row["start_date"], row["end_date"], float(row["factor"])) for row in noisy] == [
        (str(DAYS[60]), str(DAYS[60 + 11 * 63]), 100)
    ]
    assert "could be lost" in command("findings", "--corrections", file, "--out", found / "out", expect=2)

    # The user keeps all but one company's.
    lines = file.read_text("utf-8-sig").splitlines(keepends=True)
    file.write_text("".join(line for line in lines if ",old_basis," not in line))
    command("run", data, "--out", out)
    assert "3 proposed corrections, beside" in command("findings", "--corrections", file, "--out", out)
    assert sorted(map(str, read(file))) == sorted(map(str, proposed))

    with duckdb.connect(out / "warehouse.duckdb") as db:
        figures = db.sql("""
            select security_id, list(distinct [round(shares), round(eps, 6), round(book_value_per_share, 6)])
            from staging.stg_shares as shares join staging.stg_fundamentals using (security_id)
            where shares.stated_date = period_end group by all""").fetchall()
        yields = db.sql("select max(amount) from staging.stg_dividends where security_id = 'pays_once_in_cents'")
        assert yields.fetchall()[0][0] < 0.6
    assert {name for name, values in figures if values == [[1e8, 1, 8]]} == {"sound", *REPAIRED} - {"old_basis"}


def test_the_command_filters_and_exports_text_as_text(found, tmp_path):
    out = ("--out", found / "out")
    dates = ("--from", "2021-01-01", "--until", "2022-12-31")
    printed = command("findings", "--company", "thousands", "--check", "share_count_jump", *dates, *out)
    assert "1 occurrence: share_count_jump 1." in printed
    assert "Did you mean share_count_jump?" in command("findings", "--check", "share_jump", *out)
    assert "These are the first 2." in command("findings", "--limit", 2, *out)
    command("findings", "--table", "shares", "--severity", "warning", "--to", tmp_path / "all.xlsx", *out)
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "all.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if str(cell.value).startswith("=")} == {"s"}
    command("findings", "--table", "estimates", "--to", tmp_path / "none.csv", *out)
    assert (tmp_path / "none.csv").read_text("utf-8-sig").startswith("occurrence,finding,severity,check")


def with_corrections(folder, rows):
    data = shutil.copytree(THREE_SECURITIES, folder / "data")
    (data / "corrections.csv").write_text(f"table,security_id,start_date,end_date,column,factor\n{rows}")
    return data


def test_corrections_multiply_within_their_dates_under_any_id_and_are_counted(build):
    days = DAYS[:6]
    market = Market().security("A", dict.fromkeys(days[:3], 10)).security("B", dict.fromkeys(days, 10))
    market.security("A2", dict.fromkeys(days[3:], 10), shares=None, parent=None)
    market.add("corporate_events", security_id="A", date=days[2], event_type="id_change", related_security_id="A2")
    for security, first, last, column, factor in (
        ("A2", days[1], days[4], "Close", 1.1),
        ("A", days[4], None, "close", 2),
        ("B", None, None, "volume", 2),
        ("nobody", None, None, "close", 2),
    ):
        row = {"start_date": first, "end_date": last, "column": column, "factor": factor}
        market.tables["corrections"].append({"table": "prices", "security_id": security} | row)
    built = build(market, "int_correction_findings", "int_closes")
    closes = built.mapping("select security_key, list(round(close, 9) order by date) from int_closes group by all")
    assert closes == {1: [10, 11, 11, 11, 22, 20], 2: [10] * 6}
    found = built.mapping("select coalesce(security_id, ''), message from int_correction_findings")
    assert found.pop("") == "In prices, 6 values of 1 security are corrected by 2 rows of corrections.csv."
    assert {name: re.search(r"line (\d)", text)[1] for name, text in found.items()} == {"B": "4", "nobody": "5"}


@pytest.mark.parametrize(
    ("rows", "causes"),
    [
        (
            "prices,A,,,close,0\nsecurities,A,,,close,2\nprices,A,2024-02-01,2024-01-01,close,2\n",
            ["line 2.*above 0", "line 3.*securities", "line 4.*before start_date"],
        ),
        ("prices,A,,,close,2\nprices,A,,,close,3\n", ["line 3.*conflicts"]),
        ("prices,A,,,date,2\n", ["corrections.csv, line 2: date is not a column of prices.*Use close, volume"]),
    ],
)
def test_a_bad_correction_is_refused_by_file_and_line(build, tmp_path, rows, causes):
    with pytest.raises(Refusal) as refusal:
        build(with_corrections(tmp_path, rows), "int_correction_refusals")
    assert all(re.search(cause, str(refusal.value)) for cause in causes), refusal.value


def test_no_correction_is_proposed_for_the_clean_demo(demo, tmp_path):
    assert "No correction" in command("findings", "--corrections", tmp_path / "new.csv", "--out", demo / "out")
    assert not (tmp_path / "new.csv").exists()


@pytest.mark.reference
def test_the_proposals_unread_repair_most_suspects_of_a_real_market(build, tmp_path):
    case = SHARED / "cases" / "us_2025_as_found"
    before = build(case / "input", "data_corrections", threads=2)
    (tmp_path / "repairs").mkdir()
    before.db.sql("select * exclude (correction, status) from data_corrections").to_csv(
        str(tmp_path / "repairs" / "corrections.csv")
    )
    after = build([case / "input", tmp_path / "repairs"], "data_corrections", threads=2)
    query = "select security_id, cast(stated_date as varchar), shares from staging.stg_shares"
    stated, repaired = before.mapping(query), after.mapping(query)

    def is_repaired(row):
        counts = [(row["security_id"], row[end]) for end in ("first_date", "last_date")]
        factors = [float(factor) for factor in row["factors"].split()]
        return all(any(abs(repaired[at] / stated[at] / factor - 1) <= 0.2 for factor in factors) for at in counts)

    assert sum(map(is_repaired, read(case / "suspects.csv"))) >= 45
    # KLA had about 133 million shares, and earned about USD 20 on each in the year to June 2024.
    klac = "from int_valued_fundamentals where security_id = 'KLAC' and period_end = '2024-06-30'"
    assert after.value(f"select [shares / 1e6, eps] {klac}") == pytest.approx([133, 20], rel=0.05)
    assert not after.rows("from data_corrections where status <> 'applied'")
