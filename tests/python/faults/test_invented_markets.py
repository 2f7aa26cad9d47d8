"""Each folder in markets/ is invented. A, B and C weigh 50%, 30% and 20% in `ix`, which starts at 1000."""

import shutil
from pathlib import Path

import pytest

from indexbook.common.errors import Refusal
from support.commands import command
from support.small_markets import levels_of, unplaced
from support.variables import OTHER_CHOICES

MARKETS = Path(__file__).parent / "markets"


def last_level(built, return_type="gross"):
    return list(levels_of(built, "ix", return_type).values())[-1]


def warnings(built):
    """By check and security, but for the one about the supplied descriptors."""
    return built.mapping("""
        select "check", security_id, message from data_quality_findings
        where severity = 'warning' and not is_accepted and "check" <> 'descriptor_mostly_missing'""")


def edited(name, folder, **files):
    shutil.copytree(MARKETS / name, folder)
    for table, text in files.items():
        (folder / f"{table}.csv").write_text(text)
    return folder


@pytest.mark.parametrize(
    ("name", "level"),
    [
        ("split_and_rights_same_day", 1000),
        ("dividend_in_other_currency", 1000),
        ("two_dividends_one_day", 1000),
        ("trading_currency_change", 1100),
    ],
)
def test_true_data_gives_the_true_level_and_no_warning(build, name, level):
    built = build(MARKETS / name)
    assert last_level(built) == pytest.approx(level)
    assert not warnings(built)
    assert not built.broken_rules()
    # The shipped indexes have no parent here, and take one line between them.
    assert built.value("select count(*) from data_quality_findings where \"check\" like '%skipped'") == 1


def test_flat_earnings_in_a_retired_currency_do_not_vary(build):
    built = build(MARKETS / "retired_reporting_currency", "descriptor_scores")
    query = "select value from descriptor_scores where security_id = 'A' and descriptor = 'earnings_variability'"
    assert built.value(query) == pytest.approx(0, abs=1e-12)


def test_a_fils_is_a_thousandth_of_a_dinar(build):
    built = build(MARKETS / "kuwaiti_fils", "review_constituents")
    assert built.value("select weight from review_constituents where security_id = 'A'") == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("name", "check", "security", "words"),
    [
        ("merger_after_halt", "merger_after_halt", "A", "cash, with 0 if it pays none"),
        ("merger_into_new_id", "merger_into_new_id", "A", "id_change"),
        ("id_listed_after_delisting", "id_used_again", "A", "(parent_constituents.csv, line 5)"),
        ("partial_last_day", "partial_last_day", None, "--as-of 2024-05-30"),
        ("share_count_jump", "share_count_jump", "A", "(shares.csv, line 5), which is 1/1,000 of"),
        ("fx_upside_down", "fx_upside_down", None, "The JPY rate"),
        ("missed_three_for_two", "possible_split", "A", "3-for-2, add one of ratio 1.5"),
        ("utc_timestamps", "dates_shifted", None, "--timezone"),
    ],
)
def test_a_fault_gets_one_warning_that_says_what_to_do(build, name, check, security, words):
    built = build(MARKETS / name, "data_quality_findings")
    found = warnings(built)
    assert list(found) == [(check, security)]
    assert words in found[check, security]
    assert not unplaced(built)


@pytest.mark.parametrize(
    ("name", "event", "level"),
    [
        ("merger_after_halt", "A,2024-06-11,merger,4,B,0", 1160),
        ("merger_into_new_id", "A,2024-06-10,id_change,,A2,", 1100),
    ],
)
def test_doing_what_the_warning_says_gives_the_true_level(build, tmp_path, name, event, level):
    events = f"security_id,date,event_type,ratio,related_security_id,cash\n{event}\n"
    built = build(edited(name, tmp_path / "data", corporate_events=events))
    assert last_level(built) == pytest.approx(level)
    assert not warnings(built)
    assert not built.broken_rules()


def test_negative_equity_is_noted_and_can_take_the_worst_book_ratio(build):
    query = "select security_id, z_score from descriptor_scores where descriptor = 'leverage'"
    default = build(MARKETS / "negative_equity_leverage", "descriptor_scores", "int_negative_equity_findings")
    assert default.mapping(query)["B"] == pytest.approx(0.41, abs=0.005)
    notices = default.mapping("select security_id, message from int_negative_equity_findings")
    assert list(notices) == ["B"]
    assert "negative_equity_leverage to worst" in notices["B"]
    assert "(fundamentals.csv, line 3)" in notices["B"]
    worst = build(MARKETS / "negative_equity_leverage", "descriptor_scores", **OTHER_CHOICES)
    assert min(worst.mapping(query), key=worst.mapping(query).get) == "B"


def test_a_close_in_the_future_is_refused_by_line(build):
    with pytest.raises(Refusal, match=r"prices\.csv, line \d+.*2042"):
        build(MARKETS / "future_dated_close")


def test_a_time_zone_settles_utc_timestamps(tmp_path):
    printed = command("run", MARKETS / "utc_timestamps", "--out", tmp_path, "--timezone", "Europe/Paris")
    assert "dates_shifted" not in printed
    assert "2024-06-14" in printed


def test_a_rule_that_is_not_applied_is_a_warning(build, tmp_path):
    header, row = (MARKETS / "kuwaiti_fils" / "index_definitions.csv").read_text().splitlines()
    data = edited(
        "kuwaiti_fils",
        tmp_path / "data",
        exclusions="index_id,security_id\nix,A\n",
        index_definitions=f"{header},max_sector\n{row},0.3\n{row.replace('ix,parent', 'b,parnet')},\n",
    )
    found = warnings(build(data, "data_quality_findings"))
    assert "index_exclusions" in found["unknown_file", None]
    assert "max_sector" in found["unknown_column", None]
    assert "parnet" in found["index_skipped", None]


def test_a_cloud_drives_stub_is_refused(build, tmp_path):
    data = edited("kuwaiti_fils", tmp_path / "data")
    (data / ".dividends.csv.icloud").write_bytes(b"bplist00")
    with pytest.raises(Refusal, match="has not downloaded"):
        build(data)


@pytest.mark.slow
def test_a_strict_run_passes_once_its_warnings_are_accepted(tmp_path):
    data = edited("share_count_jump", tmp_path / "data")
    for subject, status in (("A,2024-05-16", 1), ("A,2024-05-15", 0), (",", 0)):
        rows = f"share_count_jump,{subject},A buyback\ndescriptor_mostly_missing,,,\n"
        (data / "accepted_findings.csv").write_text(f"check,security_id,date,reason\n{rows}")
        printed = command("run", data, "--out", tmp_path / "out", "--strict", expect=status)
        assert ("share_count_jump on 2024-05-15: A goes" in printed) == bool(status)
        assert (" accepted" in printed) != bool(status)
