"""`indexbook export`: a review, its trades, a day's holdings or the levels, as a spreadsheet."""

import re
from datetime import date
from pathlib import Path

from indexbook.common.database import Connection, column, records
from indexbook.common.errors import Refusal
from indexbook.common.terminal import counted, percent
from indexbook.results.lookup import find_holder, find_index, left_out
from indexbook.results.release import Release
from indexbook.results.spreadsheets import Row, form_of, write_rows

# An exit has no part in the review itself, so its weights before and after the review are both 0.
REVIEW_ROWS = """
    select
        index_id, review_date, status, security_id, name,
        coalesce(constituents.issuer_id, securities.issuer_id) as issuer_id,
        country, coalesce(changes.currency, exits.currency, securities.currency) as currency, sector_name as sector,
        coalesce(change, 'exit') as change, coalesce(reason, if(is_converted, 'share_merger', cause)) as reason,
        coalesce(weight_before, 0) as weight_before, coalesce(weight_after, 0) as weight,
        coalesce(weight_after - weight_before, 0) as weight_change, parent_weight, constraint_factor,
        coalesce(changes.price, exits.price) as price, coalesce(changes.fx_rate, exits.fx_rate) as fx_rate,
        if(change is null, 0, changes.index_shares) as index_shares, isin, sedol, announcement_date, weights_date,
        weight_before_exits, traded_weight
    from review_trades
    join reviews using (index_id, review_date)
    join securities using (security_id)
    left join review_changes as changes using (index_id, review_date, security_id)
    left join review_exits as exits using (index_id, review_date, security_id)
    left join review_constituents as constituents using (index_id, review_date, security_id)
    where index_id = ? and review_date = ?
    order by round(coalesce(weight_after, 0), 12) desc, weight_before_exits desc, security_id"""
# These come after the columns of the trades too, so that no column changes its place.
LAST_COLUMNS = ("weight_before_exits", "traded_weight")
RESERVE_ROWS = """
    select
        index_id, review_date, reserve_rank, security_id, name, issuer_id, country, sector_name as sector, rank,
        selection_group, isin, sedol
    from review_reserves join securities using (security_id)
    where index_id = ? and review_date = ?
    order by reserve_rank"""
PARENT_REVIEW_ROWS = """
    select parent_id, review_date, security_id, name, isin, sedol, own.* exclude (parent_id, review_date, security_id)
    from parent_reviews as own join securities using (security_id)
    where parent_id = ? and review_date = ?
    order by is_member desc, selection_group, rank, security_id"""
HOLDINGS_ROWS = """
    select
        index_id, index_holdings.date, security_id, name, isin, sedol, country, sector_name as sector, quoted.currency,
        price, fx_rate, weight, index_shares, divisor, index_shares / divisor as shares_per_unit
    from index_holdings
    join securities using (security_id)
    left join index_divisors using (index_id, date)
    join security_currencies as quoted using (security_id)
    left join (from exchange_rates where date = $2) as rates on quoted.currency = rates.currency
    where index_id = $1 and index_holdings.date = $2 and valid_from <= $2 and $2 < valid_to
    order by round(weight, 12) desc, security_id"""
PENDING_EVENTS = """
    select message from data_quality_findings
    where "check" = 'event_before_review' and list_contains(?, security_id) and date <= ?
    order by message"""


def review_rows(db: Connection, review: Row) -> list[Row]:
    return records(db, REVIEW_ROWS, [review["index_id"], review["review_date"]])


def reserve_rows(db: Connection, review: Row) -> list[Row]:
    return records(db, RESERVE_ROWS, [review["index_id"], review["review_date"]])


def write_review(rows: list[Row], reserve: list[Row], review: Row, file: Path) -> str:
    sheets = {
        "Constituents": [row for row in rows if row["change"] in ("addition", "reweight")],
        "Changes": sorted(rows, key=lambda row: (row["change"], -abs(row["traded_weight"]))),
    }
    if "trade_shares" in rows[0]:
        sheets["Trades"] = sorted((row for row in rows if row["trade_shares"]), key=lambda row: row["trade_value"])
    if reserve:
        sheets["Reserve"] = reserve
    write_rows(file, rows, sheets)
    lines = [
        f"Wrote {file}: the {review['status'].replace('_', ' ')} review of {review['review_date']}, with "
        f"{review['constituent_count']:,} constituents, {review['additions']:,} additions and "
        f"{review['deletions']:,} deletions."
    ]
    if review["exits"]:
        lines.append(
            f"It also has {counted(review['exits'], 'exit')} at the same close, just before the review. One-way "
            f"turnover is {percent(review['total_turnover'], 1)} in all, and "
            f"{percent(review['one_way_turnover'], 1)} for the review alone."
        )
    if reserve:
        lines.append(f"The reserve, best first: {', '.join(row['security_id'] for row in reserve)}.")
    return "\n".join(lines)


def export_review(
    release: Release, review: Row, file: Path | None, form: str | None, fund_size: float | None = None
) -> str:
    file = destination(file, form, review["index_id"], review["review_date"])
    rows, notes = review_rows(release.db, review), []
    if fund_size is not None:
        if rows[0]["price"] is None:
            raise Refusal("This release is from an earlier version, and has no prices for trades. Run again.")
        rows = [_with_trade(row, fund_size) for row in rows]
        bought, sold = (sum(max(sign * row["trade_value"], 0) for row in rows) for sign in (1, -1))
        notes.append(f"A fund of {release.base_currency} {fund_size:,.0f} buys {bought:,.0f} and sells {sold:,.0f}.")
    pending = column(release.db, PENDING_EVENTS, [[row["security_id"] for row in rows], review["review_date"]])
    notes += [f"Warning: {message}" for message in pending]
    if review["exits"] is None and review["status"] == "final":
        notes.append(
            "Warning: This release is from an earlier version, and does not list the securities that left just before "
            "the review. Run again to have them."
        )
    return "\n".join([write_review(rows, reserve_rows(release.db, review), review, file), *notes])


def _with_trade(row: Row, fund_size: float) -> Row:
    """In whole shares, for a fund that held the index just before that close's exits."""
    price = row["price"] / row["fx_rate"]
    before, after = (round(fund_size * row[name] / price) if price else 0 for name in ("weight_before_exits", "weight"))
    return {
        **{name: cell for name, cell in row.items() if name not in LAST_COLUMNS},
        "shares_before": before,
        "shares_after": after,
        "trade_shares": after - before,
        "side": "buy" if after > before else "sell" if after < before else None,
        "trade_value": (after - before) * price,
        **{name: row[name] for name in LAST_COLUMNS},
    }


def export_parent_review(release: Release, review: Row, file: Path | None, form: str | None) -> str:
    file = destination(file, form, review["parent_id"], review["review_date"])
    rows = release.rows(PARENT_REVIEW_ROWS, review["parent_id"], review["review_date"])
    members = [row for row in rows if row["is_member"]]
    write_rows(file, rows, {"Members": members, "Candidates": rows})
    return (
        f"Wrote {file}: the {review['status'].replace('_', ' ')} review of {review['review_date']}, with "
        f"{counted(len(members), 'member')} among {counted(len(rows), 'candidate')}."
    )


def export_reserve(release: Release, review: Row, file: Path | None, form: str | None) -> str:
    subject = f"the review of {review['index_id']} on {review['review_date']}"
    file = destination(file, form, review["index_id"], f"reserve_{review['review_date']}")
    if not (rows := reserve_rows(release.db, review)):
        raise Refusal(
            f"There is no reserve for {subject}. Only a full review that selects by rank and leaves out eligible "
            "members has one. Where detail is latest, reserves start at the last final review."
        )
    write_rows(file, rows, {"Reserve": rows})
    return f"Wrote {file}: the reserve of {subject}, with {counted(len(rows), 'member')}."


def export_holdings(release: Release, index_id: str, day: date, file: Path | None, form: str | None) -> str:
    holder = find_holder(release, index_id)
    file = destination(file, form, holder, f"holdings_{day}")
    if not (rows := release.rows(HOLDINGS_ROWS, holder, day)):
        raise Refusal(f"{holder} has no holdings on {day}. {holdings_span(release, holder)}")
    write_rows(file, rows, {"Holdings": rows})
    return f"Wrote {file}: the {len(rows):,} holdings of {holder} after the close of {day}."


def holdings_span(release: Release, index_id: str) -> str:
    query = "select unnest([min(date), max(date)]) from index_holdings where index_id = ?"
    first, last = column(release.db, query, [index_id])
    return (
        f"It has them for the business days from {first} to {last}.{left_out(release, index_id)}"
        if first
        else "It has none."
    )


def export_levels(release: Release, index_id: str, file: Path | None, form: str | None) -> str:
    find_index(release, index_id)
    file = destination(file, form, index_id, "levels")
    if not (
        rows := release.rows("from index_levels where index_id = ? order by date, currency, return_type", index_id)
    ):
        raise Refusal(f"{index_id} has no levels until its first final review.")
    write_rows(file, rows, {"Levels": rows})
    return f"Wrote {file}: the levels of {index_id} from {rows[0]['date']} to {rows[-1]['date']}."


def destination(file: Path | None, form: str | None, index_id: str, subject: object) -> Path:
    file = file or Path(f"{re.sub(r'[^A-Za-z0-9_]', '_', index_id)}_{subject}.{form or 'csv'}")
    form_of(file, form)
    return file
