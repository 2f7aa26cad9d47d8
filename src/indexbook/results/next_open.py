"""`indexbook export --open`: what an index holds at the next open, and what is announced for its holdings."""

from pathlib import Path

from indexbook.common.database import column
from indexbook.common.errors import Refusal
from indexbook.results.exporting import destination
from indexbook.results.lookup import find_holder
from indexbook.results.release import Release
from indexbook.results.spreadsheets import form_of, write_rows

# A payout that adjusts the price lowers the divisor, so that the index opens at the level at which it closed.
HOLDINGS = """
    select
        index_id, date, security_id, name, isin, sedol, country, sector_name as sector, held.currency, price, fx_rate,
        weight, index_shares,
        sum(index_shares * price / fx_rate) over () / nullif(closing.level, 0) as divisor,
        index_shares / nullif(divisor, 0) as shares_per_unit
    from index_open_holdings as held
    join securities using (security_id)
    cross join (select arg_max(level, date) as level from index_divisors where index_id = $1) as closing
    where index_id = $1
    order by round(weight, 12) desc, security_id"""
EVENTS = """
    select index_id, date, security_id, name, isin, sedol, events.* exclude (index_id, date, security_id)
    from index_coming_events as events
    join securities using (security_id)
    where index_id = $1
    order by date, round(weight, 12) desc, security_id, stated_date, event_type, related_security_id, events.currency"""
DOUBTS = """
    select message from data_quality_findings
    where "check" = 'open_price_in_doubt' and not is_accepted
        and security_id in (select security_id from index_coming_events where index_id = $1)
    order by message"""


def export_open(release: Release, index_id: str, file: Path | None, form: str | None) -> str:
    """A workbook has a sheet for each table. As CSV, the events go in a second file beside the first."""
    holder = find_holder(release, index_id)
    if "index_open_holdings" not in release.manifest["tables"]:
        raise Refusal("This release is from an earlier version, and does not describe the next open. Run again.")
    holdings, events = (release.rows(query, holder) for query in (HOLDINGS, EVENTS))
    if not holdings:
        raise Refusal(
            f"{holder} has no holdings after the last close. A parent has none, and an index has them from its first "
            "final review."
        )
    day = holdings[0]["date"]
    file = destination(file, form, holder, f"open_{day}")
    event_columns, written = column(release.db, f"describe {EVENTS}", [holder]), str(file)
    write_rows(file, holdings, {"Open": holdings, "Coming events": events}, event_columns)
    if form_of(file) == "csv":
        events_file = file.with_stem(f"{file.stem}_events")
        write_rows(events_file, events, {}, event_columns)
        written += f" and {events_file}"
    due = sum(row["date"] == day for row in events)
    warnings = "".join(f"\nWarning: {message}" for message in column(release.db, DOUBTS, [holder]))
    return (
        f"Wrote {written}: the {len(holdings):,} holdings of {holder} at the open of {day}. "
        f"Coming events: {due:,} on that day, and {len(events) - due:,} later.{warnings}"
    )
