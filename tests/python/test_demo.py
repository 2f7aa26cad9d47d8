"""The demo market is repeatable, clean, and consistent with its own corporate events."""

from dataclasses import replace
from datetime import date

import duckdb
import pytest

from indexbook.demo import MarketSpec, write_market
from indexbook.results.release import open_release

SMALLEST = MarketSpec(securities=60, start=date(2022, 1, 1), end=date(2023, 12, 31))
TWO_BLOCKS = MarketSpec(securities=700, start=date(2021, 11, 1))
KEYS = {
    "securities": "security_id, valid_from",
    "parent_constituents": "parent_id, security_id, start_date",
    "parent_rules": "parent_id",
    "derived_indexes": "index_id",
    "prices": "security_id, date",
    "shares": "security_id, date",
    "fundamentals": "security_id, period_end, available_date",
    "estimates": "security_id, date",
    "dividends": "security_id, ex_date, kind",
    "fx_rates": "date, currency",
    "short_rates": "date, currency",
    "corporate_events": "security_id, date, event_type",
    "tender_offers": "security_id, ex_date",
    "index_definitions": "index_id",
    "min_vol_constraints": "index_id",
    "property_assets": "asset_id",
    "property_valuations": "asset_id, date",
    "property_transactions": "asset_id, date, kind",
    "property_cash_flows": "asset_id, date",
    "property_market_sizes": "market_id, country, year",
    "risk_positions": "portfolio_id, instrument_id",
    "risk_submissions": "submitter_id, portfolio_id, date, horizon_days",
}
VIEWS = """
create table listed as from securities where valid_from is null;
create table moves as
    select *, lag(close) over (partition by security_id order by date) as previous from prices;
create table specials as
    select security_id, ex_date as date, amount from dividends where kind = 'special';
create table factors as
    select e.security_id, p.date, e.date as ex_date, e.event_type, case e.event_type
        when 'split' then ratio
        when 'rights_issue' then 1 + ratio * greatest(0, 1 - price / p.close)
        else 1 + ratio * coalesce(child.close, price) / p.close end as paf
    from corporate_events e
    asof join prices p on e.security_id = p.security_id and e.date <= p.date
    left join prices child on child.security_id = related_security_id and child.date = e.date
    where event_type in ('split', 'rights_issue', 'spin_off')
    union all
    select security_id, date, date, 'special', 1 + amount / close
    from specials join prices using (security_id, date);
create table adjusted as
    select security_id, date, paf, close * coalesce(paf, 1) / previous - 1 as change
    from moves left join (select security_id, date, 1 + sum(paf - 1) as paf from factors group by all)
    using (security_id, date);
"""


class Market:
    def __init__(self, folder, spec):
        self.spec = spec
        self.counts = write_market(folder, spec)
        self.db = duckdb.connect(config={"threads": 1})
        for path in [*folder.glob("*.csv"), folder / "prices.parquet"]:
            self.db.execute(f"create table {path.stem} as from '{path}'")
        self.db.execute(VIEWS)

    def rows(self, query):
        return self.db.execute(query).fetchall()

    def value(self, query):
        return self.rows(query)[0][0]


@pytest.fixture(scope="module", params=[SMALLEST, TWO_BLOCKS], ids=["smallest", "two_blocks"])
def market(request, tmp_path_factory):
    return Market(tmp_path_factory.mktemp("market"), request.param)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_spec_decides_the_bytes(tmp_path):
    for name, spec in {"a": SMALLEST, "b": SMALLEST, "c": replace(SMALLEST, seed=8)}.items():
        write_market(tmp_path / name, spec)
    first = contents(tmp_path / "a")
    assert first == contents(tmp_path / "b")
    assert first["prices.parquet"] != contents(tmp_path / "c")["prices.parquet"]
    assert b"SYNTHETIC" in first["README.txt"]
    assert b"seed: 7" in first["README.txt"]


def test_rewriting_without_events_leaves_none(tmp_path):
    write_market(tmp_path, SMALLEST)
    write_market(tmp_path, replace(SMALLEST, events=False))
    files = contents(tmp_path)
    assert files["corporate_events.csv"].count(b"\n") == files["tender_offers.csv"].count(b"\n") == 1
    assert b"special" not in files["dividends.csv"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"securities": 59}, "at least 60"),
        ({"end": date(2020, 1, 1)}, "after the start"),
        ({"end": date(2023, 1, 1)}, "two years"),
        ({"start": date(202, 1, 1)}, "1950"),
        ({"seed": -1}, "seed"),
    ],
)
def test_a_senseless_spec_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        replace(SMALLEST, **change)


def test_counts_are_true_and_keys_unique(market):
    assert market.counts == {
        table: market.value(f"select count(*) from (select distinct {key} from {table})") for table, key in KEYS.items()
    }
    assert market.rows("select count(*), count(distinct name) from listed") == [(market.spec.securities,) * 2]


def test_only_parent_rows_are_dated_after_the_end(market):
    columns = market.rows("select table_name, column_name from duckdb_columns() where data_type = 'DATE'")
    for table, column in columns:
        if table in KEYS and table != "parent_constituents":
            assert market.value(f"select max({column}) from {table}") <= market.spec.end, (table, column)


FAULTS = {
    "report before its period ends": "from fundamentals where available_date < period_end",
    "price that is not positive": "from prices where not (close > 0 and isfinite(close))",
    "negative volume": "from prices where volume < 0",
    "income out of order": """from fundamentals
        where revenue <= gross_profit or gross_profit < operating_income or operating_income < net_income""",
    "net income that is not eps times shares": """from fundamentals
        where abs(net_income / eps / (book_equity / book_value_per_share) - 1) > 1e-3""",
    "impossible cash or spending": "from fundamentals where cash > total_assets or cash < 0 or capital_expenditure < 0",
    "unexplained move": "from adjusted where change not between -0.4 and 0.6",
    "empty membership": "from parent_constituents where end_date <= start_date",
    "member without a price": """from parent_constituents m anti join prices p
        on m.security_id = p.security_id and p.date <= start_date""",
    "member without shares": """from parent_constituents m anti join shares s
        on m.security_id = s.security_id and s.date <= start_date""",
    "price after leaving": """from corporate_events e join prices p using (security_id)
        where event_type in ('merger', 'delisting') and p.date > e.date""",
    "weekend close outside Israel": """from prices join listed using (security_id)
        where isodow(date) > 5 and country <> 'IL'""",
    "currency without rates on the first day": """
        select replace(replace(currency, 'GBX', 'GBP'), 'ILA', 'ILS') from listed
        except select currency from fx_rates join short_rates using (date, currency)
        where date = (select min(date) from prices)""",
    "forward off interest parity": """from fx_rates f
        asof join short_rates r on f.currency = r.currency and f.date >= r.date
        asof join (from short_rates where currency = 'USD') usd on f.date >= usd.date
        where abs(forward_1m / spot * (1 + usd.rate / 12) / (1 + r.rate / 12) - 1) > 1e-5""",
    "share merger off its terms": """from corporate_events e join prices t using (security_id, date)
        join prices a on a.security_id = related_security_id and a.date = e.date
        where event_type = 'merger' and abs(ratio * a.close / t.close - 1) > 1e-4""",
    "share count that ignores a split": """from (from corporate_events where event_type = 'split') e
        asof join shares earlier on e.security_id = earlier.security_id and e.date > earlier.date
        asof join shares later on e.security_id = later.security_id and e.date <= later.date
        where ratio not between 0.6 and 1.5 and later.shares / earlier.shares / ratio not between 0.8 and 1.6
        and e.security_id in (select security_id from corporate_events group by 1 having count(*) = 1)""",
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_market_has_no(market, fault):
    assert market.rows(FAULTS[fault]) == []


FEATURES = {
    "split": "corporate_events where event_type = 'split' and ratio >= 2",
    "consolidation": "corporate_events where event_type = 'split' and ratio < 1",
    "stock dividend": "corporate_events where event_type = 'split' and ratio between 1 and 1.5",
    "rights issue": "corporate_events where event_type = 'rights_issue'",
    "spin-off with a close": "corporate_events where event_type = 'spin_off' and price is null",
    "spin-off with a price": "corporate_events where event_type = 'spin_off' and price > 0",
    "spin-off that is bought": """corporate_events s join corporate_events m
        on s.related_security_id = m.security_id and s.event_type = 'spin_off' and m.event_type = 'merger'""",
    "share merger": "corporate_events where event_type = 'merger' and ratio > 0",
    "cash merger": "corporate_events where event_type = 'merger' and price > 0",
    "delisting": "corporate_events where event_type = 'delisting' and price is null",
    "delisting at 0": "corporate_events where event_type = 'delisting' and price = 0",
    "small special": "specials join moves using (security_id, date) where amount < 0.05 * previous",
    "large special": "specials join moves using (security_id, date) where amount > 0.05 * previous",
    "event in a suspension": "factors where date > ex_date + 5",
    "two events on a day": "specials join corporate_events using (security_id, date)",
    "taxed tender": "tender_offers where offer_type = 'fixed_price' and tax_per_share > 0",
    "tender in dollars": "tender_offers where offer_currency = 'USD' and proration > 0",
    "Dutch auction": "tender_offers where offer_type = 'dutch_auction' and final_price > 0",
    "open market buyback": "tender_offers where offer_type = 'open_market'",
    "Sunday close": "prices where isodow(date) = 7",
    "blank volume": "prices where volume is null",
    "security that is often not traded": "prices group by security_id having avg((volume = 0)::int) > 0.1",
    "price in pence": "listed where currency = 'GBX'",
    "second share class": "listed group by issuer_id having count(*) = 2",
}


@pytest.mark.parametrize("feature", FEATURES)
def test_the_market_has_a(market, feature):
    assert market.rows(f"select 1 from {FEATURES[feature]}")


def test_adjustment_factors_undo_the_events(market):
    assert market.value("select median(abs(change)) from adjusted where paf is not null") < 0.025


@pytest.mark.parametrize(
    ("table", "figure", "day"),
    [("fundamentals", "book_value_per_share", "available_date"), ("estimates", "forward_eps", "date")],
)
def test_per_share_figures_follow_splits(market, table, figure, day):
    drift = market.value(f"""
        select median(abs(ln(later.{figure} * ratio / earlier.{figure})))
        from (from corporate_events where event_type = 'split' and ratio not between 0.6 and 1.5) e
        asof join {table} earlier on e.security_id = earlier.security_id and e.date > earlier.{day}
        asof join {table} later on e.security_id = later.security_id and e.date <= later.{day}
    """)
    assert drift < 0.35  # a figure on the wrong basis is out by at least ln 2


def test_volumes_follow_splits(market):
    drift = market.value("""
        select median(abs(ln(later / earlier / ratio))) from (
            select ratio, median(volume) filter (p.date >= e.date) as later,
                median(volume) filter (p.date < e.date) as earlier
            from corporate_events e join prices p on e.security_id = p.security_id and abs(p.date - e.date) < 40
            where event_type = 'split' and ratio not between 0.6 and 1.5 and volume > 0
            group by e.security_id, e.date, ratio)
    """)
    assert drift < 0.35


def test_the_built_parent_leaves_out_the_illiquid_and_its_index_is_weighted_by_sales(demo):
    with open_release(demo / "out" / "current") as release:
        assert release.rows("from parent_reviews where failed_floors like '%min_traded_ratio%' and not is_selected")
        spreads = release.rows("""
            select max(weight_per_dollar) / min(weight_per_dollar) as spread from (
                select review_date, sum(capped_weight) / max(value) as weight_per_dollar
                from review_constituents join descriptor_scores using (index_id, review_date, security_id)
                where index_id = 'liquid_europe_sales_weighted' and descriptor = 'yearly_sales_usd'
                group by review_date, issuer_id)
            group by review_date""")
    assert spreads
    assert [row["spread"] for row in spreads] == pytest.approx([1] * len(spreads))


def test_the_issuer_caps_are_feasible(market):
    caps = dict(market.rows("select index_id, issuer_cap from index_definitions"))
    for index_id, parent, fraction in [
        ("libertyq_international", "eafe", 1),
        ("libertyq_europe", "europe", 0.25),
        ("libertyq_asia_ex_japan", "ac_asia_ex_japan", 0.25),
    ]:
        issuers = market.value(f"""
            select min(issuers) from (
                select count(distinct issuer_id) as issuers
                from parent_constituents join listed using (security_id)
                join (select distinct date from short_rates)
                    on start_date <= date and date < coalesce(end_date, 'infinity')
                where parent_id = '{parent}' group by date)
        """)
        assert min(int(issuers * fraction), 250) * caps[index_id] >= 1


def test_a_full_size_market_keeps_the_shipped_caps(tmp_path):
    assert write_market(tmp_path, replace(SMALLEST, securities=1500, templates=False))["index_definitions"] == 0
