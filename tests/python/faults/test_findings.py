"""Suspicious data is named: the security, the day and the likely cause."""

from datetime import date

from support.market import Market, business_days
from support.small_markets import findings, unplaced

DAYS = business_days("2020-03-02", "2020-06-30")
EVENT_DAY = date(2020, 4, 1)


def path(after=1.0, until=None):
    """Closes that wobble around 100, scaled by `after` from the event day."""
    return {
        day: (100 + n % 2) * (after if EVENT_DAY <= day <= (until or DAYS[-1]) else 1) for n, day in enumerate(DAYS)
    }


def test_each_kind_of_suspicious_data_is_found_and_sound_data_is_not(build):
    market = Market()
    for security, closes in {
        "sound": path(),
        "sound_split": path(0.5),
        "jump": path(0.5),
        "flip": path(0.01, until=EVENT_DAY),
        "adjusted": path(),
        "twice": path(0.5),
        "gap": {day: close for day, close in path().items() if day.month != 4},
        "frozen": path() | {day: 100 for day in DAYS if day.month == 4},
        "no_price": {},
    }.items():
        market.security(security, closes)
    market.security("no_shares", path(), shares=None).security("abroad", path(), country="LU", currency="EUR")
    for security, day in (("sound_split", 1), ("adjusted", 1), ("twice", 1), ("twice", 2)):
        market.add("corporate_events", security_id=security, date=f"2020-04-0{day}", event_type="split", ratio=2)
    market.add("dividends", security_id="abroad", ex_date=EVENT_DAY, amount=50)
    for day in DAYS[:40]:
        market.add("fx_rates", date=day, currency="EUR", spot=0.9 if day < EVENT_DAY else 1.2, forward_1m=12)
    market.add("short_rates", date=DAYS[0], currency="EUR", rate=1.5)
    market.add(
        "index_definitions",
        index_id="mine",
        parent_id="parent",
        target_count=3,
        issuer_cap=1,
        first_review_date=DAYS[0],
    )
    market.add("factor_weights", index_id="mine", factor="value", weight=0.9)

    built = build(market, "data_quality_findings")
    rows = built.rows("from data_quality_findings")
    assert not unplaced(built)

    messages = {(row["check"], row["security_id"], str(row["date"])): row["message"] for row in rows}
    about_securities = {key: message for key, message in messages.items() if key[1]}
    expected = {
        ("price_jump", "jump", "2020-04-01"): "A split may be missing",
        ("unit_flip", "flip", "2020-04-01"): "pence and pounds",
        ("split_not_in_prices", "adjusted", "2020-04-01"): "already adjusted",
        ("split_not_in_prices", "twice", "2020-04-02"): "listed twice",
        ("stale_price", "gap", "2020-04-01"): "no close for 22 business days",
        ("stale_price", "frozen", "2020-04-02"): "repeats the same close",
        ("member_without_price", "no_price", "2020-03-02"): "has no price",
        ("member_without_shares", "no_shares", "2020-03-02"): "has no float shares",
        ("large_dividend", "abroad", "2020-04-01"): "another unit",
    }
    assert about_securities.keys() == expected.keys()
    assert all(cause in about_securities[key] for key, cause in expected.items())
    assert {check for check, security, _ in messages if not security} == {
        *("stale_fx", "fx_jump", "forward_far_from_spot", "rate_looks_like_percentage", "missing_short_rate"),
        *("missing_withholding_tax", "descriptor_mostly_missing", "index_skipped", "factor_weights_do_not_sum_to_one"),
    }


def test_end_dates_that_are_a_day_early_are_found(build):
    market = Market().security("A", path(), parent=None)
    market.add("parent_constituents", parent_id="parent", security_id="A", start_date=DAYS[0], end_date="2020-04-03")
    market.add("parent_constituents", parent_id="parent", security_id="A", start_date="2020-04-04")
    query = "select \"check\", date from data_quality_findings where severity = 'warning'"
    found = build(market, "data_quality_findings").mapping(query)
    assert found == {"member_rejoins_next_day": date(2020, 4, 3), "index_empty": date(2020, 4, 3)}


def test_a_late_lone_close_and_a_rate_near_1_that_turns_over_are_found(build):
    market = Market().security("A", path() | {date(2021, 6, 30): 100}).security("B", path())
    for currency, later in (("CHF", 1 / 0.95), ("EUR", 1.09)):
        market.security(currency, path(), currency=currency)
        for day in DAYS:
            market.add("fx_rates", date=day, currency=currency, spot=0.95 if day < EVENT_DAY else later)
    built = build(market, "data_quality_findings")
    assert [message[:35] for message in findings(built, "isolated_close")] == ["A has a close on 2021-06-30 (prices"]
    assert [message[:26] for message in findings(built, "fx_jump")] == ["The CHF rate moves by +11%"]
