"""Joining split-adjusted downloads of different days. The older is moved to the basis of the newer."""

from collections import defaultdict
from datetime import date
from math import log
from statistics import median

from indexbook.importing import bases
from indexbook.importing.bases import ORDINARY_MOVE
from indexbook.importing.job import Import
from indexbook.importing.quotes.files import History

Closes = dict[date, float]
SAME = 0.003


def join_downloads(job: Import, histories: list[History]) -> None:
    stored: dict[str, Closes] = defaultdict(dict)
    query = f"select security_id, date, close from {job.stored('prices')} where security_id in ?"
    for security, day, close in job.db.execute(query, [[history.security for history in histories]]).fetchall():
        stored[security][day] = close
    for history in (history for history in histories if history.security in stored):
        old, new = stored[history.security], {quote["date"]: quote["close"] for quote in history.quotes}
        is_newer = max(new) >= max(old)
        factor, is_split = _factor(job, history, *((old, new) if is_newer else (new, old)))
        if factor == 1:
            continue
        if is_newer:
            bases.move_stored(job, history.security, factor, is_split=is_split)
        else:
            for quote in history.quotes:
                quote["close"], quote["dividends"] = quote["close"] / factor, quote["dividends"] / factor
                if is_split and quote["volume"]:
                    quote["volume"] *= factor
        job.report.count(bases.MOVED, f"{history.security} by {factor:.6g}")


def _factor(job: Import, history: History, older: Closes, newer: Closes) -> tuple[float, bool]:
    """By how much the older closes are too high, and whether splits are the cause."""
    splits = job.ledger.splits_after(history.security, max(older))
    if ratios := [older[day] / newer[day] for day in sorted(older.keys() & newer.keys())]:
        shared = ratios[:10]
        seen = median(shared)
        if abs(log(seen / splits)) < min(0.03, abs(log(splits)) / 2):
            return splits, True
        is_steady = len(shared) > 2 and max(shared) / min(shared) < 1 + SAME
        if abs(log(seen)) > SAME and is_steady:
            # Dividends that are in one side's closes add up too, but fade towards the end. A split does not.
            return seen, abs(log(seen)) > ORDINARY_MOVE and abs(log(median(ratios[-10:]) / seen)) < 0.03
        if abs(log(seen)) < ORDINARY_MOVE or older.keys() <= newer.keys():
            return 1, False
    else:
        step = log(older[max(older)] / newer[min(day for day in newer if day > max(older))])
        if splits == 1:
            if abs(step) > 2 * ORDINARY_MOVE:
                advice = "If a split fell between them, download the whole history again."
                job.report.count(f"Warning: securities that jump between two downloads\n{advice}", history.security)
            return 1, False
        if abs(log(splits)) > ORDINARY_MOVE and abs(step - log(splits)) < abs(step):
            return splits, True
        if abs(log(splits)) > ORDINARY_MOVE > abs(step):
            return 1, False
    raise bases.unknown_basis(history.file, history.security)
