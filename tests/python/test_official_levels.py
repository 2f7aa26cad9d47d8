"""From rules alone, the engine follows the levels that the providers of three real indexes published."""

import duckdb
import pytest

from support.commands import SHARED
from support.variables import OTHER_CHOICES

pytestmark = pytest.mark.reference

# In basis points: the median and the largest gap in daily return, and the gap in total growth.
GAPS = """
    with paired as (
        select date, ours.level / official.level as ratio
        from ours inner join official using (index_id, date)
        where index_id = ? and return_type = 'price' and currency = 'LOCAL'
    ),
    gaps as (select *, 1e4 * abs(ratio / lag(ratio) over (order by date) - 1) as gap from paired)
    select count(gap), median(gap), max(gap), 1e4 * abs(arg_max(ratio, date) / arg_min(ratio, date) - 1) from gaps"""


@pytest.mark.parametrize(
    ("case", "days", "variables"),
    [("dow", {"dow": 980}, {}), ("nifty50", {"nifty50": 1599, "nifty50_equal": 1500}, OTHER_CHOICES)],
)
def test_daily_returns_follow_the_official_ones(build, case, days, variables):
    """India's exchange adjusts for small special dividends too. The rest of the other choices play no part."""
    built = build(SHARED / "cases" / case / "input", **variables)
    assert not built.broken_rules()
    ours = built.db.sql("from index_levels").to_arrow_table()
    with duckdb.connect() as db:
        db.register("ours", ours)
        db.read_csv(str(SHARED / "cases" / case / "official.csv")).create("official")
        for index_id, fewest_days in days.items():
            count, median, largest, total = db.execute(GAPS, [index_id]).fetchone()
            assert count >= fewest_days
            assert (median <= 0.03, largest <= 3, total <= 12) == (True, True, True), (index_id, median, largest, total)
