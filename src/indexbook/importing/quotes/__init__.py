"""Price files. Yahoo's and Stooq's are adjusted for splits, and those of other vendors are put on that basis."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from indexbook.common.database import column
from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing import bases, locked_shares
from indexbook.importing.job import Import, files_in, origin
from indexbook.importing.quotes.dividends import separate_dividends
from indexbook.importing.quotes.files import History, histories_in, rescale
from indexbook.importing.quotes.joining import join_downloads
from indexbook.importing.quotes.vendors import SIGNS, YAHOO, vendor_of
from indexbook.importing.quotes.wide_tables import WideTables, is_wide
from indexbook.importing.tickers import minor_unit
from indexbook.reading.files import first_rows, header_among

SPARSE_DAYS = 5


def import_prices(job: Import, files: Sequence[Path]) -> None:
    known = job.security_ids()
    histories: list[History] = []
    wide = WideTables(job, known)
    for path in job.each(files_in(files)):
        opening = first_rows(job.reading, path, path.name)
        vendor = vendor_of(path.name, header_among(opening, SIGNS)[1])
        if vendor is YAHOO and is_wide(opening):
            wide.read(path)
        else:
            histories += histories_in(job, path, vendor, known)
    if histories := [*histories, *wide.histories()]:
        _import_histories(job, histories)
    wide.merge_lone_volumes()


def _import_histories(job: Import, histories: list[History]) -> None:
    if job.options.security_id and len(histories) > 1:
        raise Refusal(
            "--security-id names one security. Import one file with it, or name each file after its security."
        )
    for history in histories:
        _refuse_dividends_twice(job, history)
        job.report.count(separate_dividends(job, history), history.security)
        _warn(job, history)
        if history.has_splits:
            listed = {row["date"].isoformat(): row["stock_splits"] for row in history.quotes if row["stock_splits"]}
            first, last = (history.quotes[at]["date"].isoformat() for at in (0, -1))
            earlier = job.ledger.splits.get(history.security, {})
            job.ledger.splits[history.security] = {d: r for d, r in earlier.items() if not first < d <= last} | listed
    basis = _basis(job, histories)
    if basis == bases.AS_TRADED and job.has("prices") and job.ledger.bases.get("prices") == bases.ADJUSTED:
        locked_shares.undo_adjustments(job)
    bases.record(job, basis, "prices", "dividends")
    if basis == bases.AS_TRADED:
        _warn_of_later_splits(job, histories)
    # A security's downloads join one at a time, the oldest first.
    waiting = sorted(histories, key=lambda history: history.quotes[-1]["date"], reverse=True)
    while waiting:
        batch = list({history.security: history for history in waiting}.values())
        waiting = [history for history in waiting if history not in batch]
        if basis == bases.AS_TRADED:
            _undo_splits(job, batch)
        else:
            join_downloads(job, batch)
        _merge(job, batch)
    if basis == bases.ADJUSTED:
        job.report.say(
            "These closes are already adjusted for splits: list no split events for them, "
            "and give shares and per-share figures on today's share basis. --as-traded undoes the adjustment."
        )


def _basis(job: Import, histories: list[History]) -> str:
    """The folder's, unless the import replaces all of its prices with those as traded."""
    spans = {history.security: (history.quotes[0]["date"], history.quotes[-1]["date"]) for history in histories}
    covered = job.options.as_traded and all(
        security in spans and spans[security][0] <= first and last <= spans[security][1]
        for security, first, last in job.db.execute(
            f"select security_id, min(date), max(date) from {job.present('prices')} group by 1"
        ).fetchall()
    )
    present = bases.folder_basis(job, replaced=("prices", "dividends") if covered else ())
    if job.options.as_traded and present == bases.ADJUSTED:
        advice = "Import all of its prices again with --as-traded, into a new folder if it has shares or fundamentals."
        raise bases.refuse_mix(job, "These closes", bases.AS_TRADED, advice)
    if not job.options.as_traded and present != bases.AS_TRADED:
        return bases.ADJUSTED
    if blind := [history.file for history in histories if not history.has_splits]:
        advice = f"{blind[0]} has no Stock Splits column, so its adjustment cannot be undone. "
        advice += "Download it with yfinance's history(), which lists the splits."
        if job.options.as_traded:
            raise Refusal(advice)
        raise bases.refuse_mix(job, "These closes", bases.ADJUSTED, advice)
    job.report.say(
        "Closes and dividends are as traded, and the splits are events. "
        "That holds if each file runs up to the day of its download."
    )
    return bases.AS_TRADED


def _undo_splits(job: Import, histories: list[History]) -> None:
    events = []
    for history in histories:
        later = 1.0
        for quote in reversed(history.quotes):
            rescale(quote, 1 / later)
            if ratio := quote["stock_splits"]:
                event = {"security_id": history.security, "date": quote["date"], "event_type": "split", "ratio": ratio}
                events.append(event | origin(quote))
                # A dividend is per share held the day before.
                quote["dividends"] *= ratio
                later *= ratio
    _merge_dated(job, "corporate_events", "date", "ratio", events, "event_type = 'split'")


def _merge_dated(job: Import, table: str, day: str, size: str, rows: list[dict[str, Any]], movable: str) -> None:
    """A download that has an event on a day near the folder's, and not on that day, has corrected its date.

    `movable` is SQL for the folder's rows of which that can be so.
    """
    if rows and job.has(table):
        stored, new = job.stored(table), job.relation("dated_rows", rows)
        moved = f"""
            delete from {stored} as old
            where {movable}
                and not exists (from {new} as own where own.security_id = old.security_id and own.{day} = old.{day})
                and exists (
                    from {new} as own where own.security_id = old.security_id and abs(own.{day} - old.{day}) <= 4
                        and abs(own.{size} - old.{size}) <= 0.01 * old.{size}
                )
            returning security_id"""
        for security in column(job.db, moved):
            job.report.count("Dividends and splits that the download moves to another day", security)
    job.merge(table, rows)


def _refuse_dividends_twice(job: Import, history: History) -> None:
    is_bare = all(quote["adj_close"] is None and quote["dividends"] is None for quote in history.quotes)
    if job.has("dividends") and is_bare and history.vendor.adjusts_for_dividends is not False:
        query = f"select 1 from {job.present('dividends')} where security_id = ? and ex_date > ? limit 1"
        if column(job.db, query, [history.security, history.quotes[0]["date"]]):
            cause = (
                f"has closes with the dividends in them, and the folder lists those of {history.security} too. They "
                "would count twice. Download it with its dividends, or import into another folder"
                if history.vendor.adjusts_for_dividends
                else f"may have the dividends in its closes, and the folder lists those of {history.security} too. If "
                "its closes are not adjusted for dividends, copy the file into the data folder, as prices"
            )
            raise UnreadableFile(history.file, cause)


def _warn_of_later_splits(job: Import, histories: list[History]) -> None:
    """Nothing in a file shows whether it was downloaded before such a split or after it."""
    spans = defaultdict(list)
    for history in histories:
        spans[history.security].append((history.quotes[0]["date"], history.quotes[-1]["date"], history.file))
    for security, own in spans.items():
        for first, last, file in own:
            if job.ledger.splits_after(security, last) != 1 and not any(a <= first and b > last for a, b, _ in own):
                advice = "They are taken to be from before it. If not, import the whole history as one file."
                job.report.count(f"Warning: files that end before a known split\n{advice}", file)


def _merge(job: Import, histories: list[History]) -> None:
    quotes = [(history.security, quote) for history in histories for quote in history.quotes]
    closes = [
        {"security_id": id_, "date": q["date"], "close": q["close"], "volume": q["volume"], **origin(q)}
        for id_, q in quotes
    ]
    job.merge_relation("prices", job.relation("new_rows", closes), blanks_replace=False)
    paid = [
        {"security_id": id_, "ex_date": q["date"], "amount": q["dividends"], **origin(q)}
        for id_, q in quotes
        if q["dividends"]
    ]
    # Some funds pay the same every day, so a dividend has moved only if the download covers its day.
    spans = [{"id": own.security, "first": own.quotes[0]["date"], "last": own.quotes[-1]["date"]} for own in histories]
    covered = f"from {job.relation('spans', spans)} where id = security_id and ex_date between first + 1 and last"
    _merge_dated(job, "dividends", "ex_date", "amount", paid, f"kind is null and exists ({covered})")


def _warn(job: Import, history: History) -> None:
    gaps = [(later["date"] - earlier["date"]).days for earlier, later in pairwise(history.quotes)]
    if len(gaps) > 1 and median(gaps) >= SPARSE_DAYS:
        job.report.count(
            "Warning: files of weekly or monthly bars\nA bar is dated at its start, so its close would be used "
            "before it was known. Download daily prices.",
            history.file,
        )
    if unit := minor_unit(history.security):
        query = f"select currency from {job.present('securities')} where security_id = ?"
        if set(column(job.db, query, [history.security])) != {unit}:
            advice = f"If so, their currency in securities must be {unit}, or their weights are far too large."
            job.report.count(f"Warning: securities that are usually quoted in {unit}\n{advice}", history.security)
