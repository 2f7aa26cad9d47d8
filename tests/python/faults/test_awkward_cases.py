"""Small cases, each with a parent and an index of its own: A, B and C weigh 50%, 30% and 20%. N starts outside."""

from datetime import date

import pytest

from support.market import Market, business_days
from support.small_markets import levels_of

DAYS = business_days("2024-04-29", "2024-07-12")
ACCOUNTS = {"eps": 5, "book_value_per_share": 40, "operating_cash_flow": 3e3, "total_assets": 5e4, "total_debt": 1e4}


def on(day):
    return date.fromisoformat(f"2024-{day}")


class Case:
    def __init__(self, currency="USD", **settings):
        self.currency, self.settings, self.rows = currency, settings, []
        self.closes = {"A": dict.fromkeys(DAYS, 100), "B": dict.fromkeys(DAYS, 30), "C": dict.fromkeys(DAYS, 20)}

    def price(self, security, day, close):
        """From that day on. None stops its closes."""
        earlier = {own: value for own, value in self.closes.get(security, {}).items() if own < on(day)}
        self.closes[security] = earlier | {own: close for own in DAYS if close and own >= on(day)}
        return self

    def halt(self, security, first, resumes, close):
        return self.price(security, first, None).price(security, resumes, close)

    def row(self, table, security=None, **cells):
        self.rows.append((table, cells | ({"security_id": security} if security else {})))
        return self

    def event(self, security, day, kind, related=None, **terms):
        row = {"date": on(day), "event_type": kind, "related_security_id": related}
        return self.row("corporate_events", security, **row, **terms)

    def dividend(self, security, day, amount, **cells):
        return self.row("dividends", security, ex_date=on(day), amount=amount, **cells)

    def merger(self, ratio):
        """A stops trading, and B buys it for shares alone."""
        return self.price("A", "06-11", None).event("A", "06-11", "merger", "B", ratio=ratio, cash=0)

    def renamed(self, day="06-11", close=100):
        return self.price("A", day, None).price("N", day, close).event("A", day, "id_change", "N")

    def accounts(self, **latest):
        for year in range(2019, 2024):
            self.row("fundamentals", "A", period_end=f"{year}-12-31", **ACCOUNTS | (latest if year == 2023 else {}))
        return self

    def add_to(self, market, name):
        settings = {"method": "rules", "first_review_date": "2024-05-31", "review_months": 5} | self.settings
        market.add("index_definitions", index_id=name, parent_id=f"{name} parent", **settings)
        for security, closes in self.closes.items():
            shares = {"A": 500, "B": 1000, "C": 1000}.get(security)
            currency = self.currency if security == "A" else "USD"
            # No close repeats the one before, which would look stale.
            closes = {day: close * (1 + 1e-12 * (day.day % 2)) for day, close in closes.items()}
            parent = shares and f"{name} parent"
            market.security(f"{name} {security}", closes, parent=parent, shares=shares, currency=currency)
        for table, cells in self.rows:
            ids = {key: f"{name} {own}" for key, own in cells.items() if key.endswith("security_id") and own}
            market.add(table, **cells | ids | ({} if ids else {"index_id": name}))


def tender(case):
    """A is worth 75 once the earlier event has gone ex, and a fifth is bought at 90."""
    offer = {"ex_date": on("06-11"), "offer_price": 90, "sought_fraction": 0.2}
    return case.row("tender_offers", "A", **offer).halt("A", "06-10", "06-13", (75 - 18) / 0.8)


# The last gross level.
LEVELS = {
    "acquirer splits": (
        Case().merger(100 / 15).event("B", "06-11", "split", ratio=2).halt("B", "06-11", "06-13", 15),
        1000,
    ),
    "acquirer pays": (Case().merger(4).dividend("B", "06-10", 5).halt("B", "06-10", "06-13", 25), 1000),
    "acquirer issues": (
        Case().merger(4).event("B", "06-10", "rights_issue", ratio=1, price=20).halt("B", "06-10", "06-13", 25),
        1000,
    ),
    "acquirer spins off": (
        Case()
        .merger(4)
        .event("B", "06-10", "spin_off", "N", ratio=1)
        .price("N", "06-10", 5)
        .halt("B", "06-10", "06-13", 25),
        1000,
    ),
    "acquirer merges": (
        Case()
        .merger(10 / 3)
        .price("B", "06-05", None)
        .price("C", "06-07", 22)
        .event("B", "06-11", "merger", "C", ratio=1.5, cash=0),
        1100,
    ),
    "child splits": (
        Case()
        .event("A", "06-10", "spin_off", "N", ratio=1)
        .halt("A", "06-10", "06-13", 80)
        .price("N", "06-10", 20)
        .event("N", "06-12", "split", ratio=2)
        .price("N", "06-12", 10),
        1000,
    ),
    "tender after rights": (tender(Case().event("A", "06-10", "rights_issue", ratio=1, price=50)), 1000),
    "tender after dividend": (tender(Case().dividend("A", "06-10", 25, kind="special")), 1000),
    "history in two parts": (
        Case()
        .dividend("N", "06-04", 10)
        .price("A", "06-04", 90)
        .dividend("A", "06-18", 1)
        .dividend("N", "06-18", 1)
        .price("A", "06-18", 89)
        .renamed("06-25", 89),
        1000,
    ),
}
# The check that warns.
WARNINGS = {
    "id of a delisted firm": (
        Case()
        .price("N", "04-29", 7)
        .price("N", "06-05", None)
        .event("N", "06-04", "delisting")
        .renamed("06-25")
        .price("N", "07-01", 120),
        "id_used_again",
    ),
    "id of a live firm": (
        Case().price("B", "04-29", 90).price("A", "06-11", None).event("A", "06-11", "id_change", "B"),
        "id_used_again",
    ),
    "row under old id": (Case().renamed().dividend("A", "06-18", 4), "row_under_old_id"),
    "delisted old id": (Case().renamed().event("A", "06-11", "delisting"), "exits_disagree"),
    "delisted before merger": (
        Case().event("A", "06-10", "delisting").event("A", "06-11", "merger", price=120),
        "exits_disagree",
    ),
    "exit in pounds": (Case().event("A", "06-11", "delisting", price=1), "exit_price_far_from_close"),
    "price against close": (Case().event("A", "06-11", "merger", price=55), "exit_price_far_from_close"),
    "ratio upside down": (Case().event("A", "06-11", "merger", "B", ratio=0.3), "merger_terms_far_from_price"),
    "child is paid": (
        Case()
        .event("A", "06-10", "spin_off", "N", ratio=1)
        .halt("A", "06-10", "06-13", 80)
        .price("N", "06-10", 20)
        .dividend("N", "06-12", 5, kind="special")
        .price("N", "06-12", 15),
        "spin_off_delayed",
    ),
    "wrong split": (Case().event("A", "06-11", "split", ratio=2).price("A", "06-11", 100 / 1.5), "split_not_in_prices"),
    "small split adjusted": (Case().event("A", "06-11", "split", ratio=1.2), "split_not_in_prices"),
    "stock dividend twice": (
        Case().event("A", "06-11", "split", ratio=1.1).dividend("A", "06-11", 9.09).price("A", "06-11", 100 / 1.1),
        "event_not_in_prices",
    ),
    "dividend tenfold": (Case().dividend("A", "06-11", 30).price("A", "06-11", 97), "dividend_far_from_drop"),
    "rights in pounds": (Case().event("A", "06-11", "rights_issue", ratio=0.1, price=0.9), "event_not_in_prices"),
    "dividends in pounds": (Case("GBX").dividend("A", "06-11", 0.04), "dividend_unit_flip"),
    "dividend rounded": (Case().dividend("A", "06-11", 3.125).dividend("A", "06-12", 3.13), "duplicate_dividend"),
    "split rounded": (
        Case().event("A", "06-11", "split", ratio=1.0333).event("A", "06-12", "split", ratio=1.033333),
        "duplicate_event",
    ),
    "float in hundredths": (Case().row("shares", "A", date=on("05-20"), shares=500, float_factor=0.01), "float_jump"),
    "accounts in pounds": (
        Case("GBX").row("fundamentals", "A", period_end="2023-12-31", eps=0.05, book_value_per_share=0.4),
        "figure_far_from_market_value",
    ),
    "debt in thousands": (Case().accounts(total_debt=10), "figure_jump"),
    "nothing to cancel": (Case().row("review_dates", review_date=on("06-28"), kind="cancelled"), "rule_not_applied"),
    "power with no tilt": (Case(tilt_power=2), "rule_not_applied"),
}
SOUND = {name: case for name, (case, _) in LEVELS.items()} | {"steady accounts": Case().accounts()}
LATE_REVIEW = {"review_date": on("07-10"), "data_date": on("07-05")}
BANNED = (
    Case()
    .renamed("05-15")
    .row("review_dates", **LATE_REVIEW)
    .row("security_attributes", "A", attribute="ban", value="no")
    .row("security_attributes", "N", attribute="ban", value="yes")
    .row("index_screens", screen_id="ban", field="ban", operator="not_in", value="yes")
)
PENDING = (
    Case().row("review_dates", review_date=on("07-19"), data_date=on("07-05")).event("A", "07-16", "split", ratio=4)
)


@pytest.fixture(scope="module")
def built(build_shared):
    market = Market()
    for day in DAYS:
        market.add("fx_rates", date=day, currency="GBP", spot=0.8)
    cases = SOUND | {name: case for name, (case, _) in WARNINGS.items()} | {"banned": BANNED, "pending": PENDING}
    for name, case in cases.items():
        case.add_to(market, name)
    return build_shared(market)


def checks_of(built, name, severity="warning"):
    query = """select "check" from data_quality_findings
        where severity = $2 and (starts_with(security_id, $1 || ' ') or contains(message, $1 || ' has'))"""
    return {row["check"] for row in built.rows(query, name, severity)}


@pytest.mark.parametrize("name", LEVELS)
def test_the_level_is_right(built, name):
    assert levels_of(built, name, "gross")["2024-07-12"] == pytest.approx(LEVELS[name][1], rel=1e-9)


@pytest.mark.parametrize("name", WARNINGS)
def test_the_cause_is_named(built, name):
    assert WARNINGS[name][1] in checks_of(built, name)


def test_sound_cases_raise_no_alarm(built):
    assert {name: checks for name in SOUND if (checks := checks_of(built, name))} == {}
    assert not built.broken_rules()


def test_an_earlier_firms_exit_does_not_end_the_security_that_takes_its_id(built):
    assert levels_of(built, "id of a delisted firm")["2024-07-12"] == pytest.approx(1100)


def test_a_new_ids_undated_attribute_holds_from_the_change(built):
    query = "select review_date, constituent_count from reviews where index_id = 'banned'"
    assert built.mapping(query) == {on("05-31"): 3, on("07-10"): 2}


def test_a_split_that_a_pro_forma_review_cannot_show_is_noted(built):
    assert checks_of(built, "pending", "notice") == {"event_before_review"}
