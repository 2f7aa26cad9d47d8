"""Exchange holidays, from the `holidays` library. It works them out by rule, with no network."""

import difflib
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexbook.common.business_days import business_days
from indexbook.common.database import scalar
from indexbook.common.errors import Refusal, shown
from indexbook.importing.job import Import

YEARS_AHEAD = 5
FIRST_YEAR = 1990


def import_holidays(job: Import, names: Sequence[Path]) -> None:
    import holidays

    known = holidays.list_supported_financial()
    first, last = job.options.first_year or FIRST_YEAR, job.options.last_year or date.today().year + YEARS_AHEAD
    rows, starts = [], {}
    for name in dict.fromkeys(str(name).upper() for name in names):
        if name not in known:
            near = difflib.get_close_matches(name, known, n=1, cutoff=0.8)
            hint = f" Did you mean {near[0]}?" if near else ""
            raise Refusal(f"There is no exchange calendar {shown(name)}.{hint} There are: {', '.join(sorted(known))}.")
        closures = holidays.financial_holidays(name, years=range(first, last + 1))
        start, end = date(max(first, closures.start_year), 1, 1), date(min(last, closures.end_year), 12, 31)
        # Business days are Monday to Friday, so an exchange that rests on Fridays has a holiday on each of them.
        if not (days := [day for day in business_days(start, end) if not closures.is_working_day(day)]):
            raise Refusal(f"{name} has no known holidays from {first} to {last}.")
        if any(day not in closures for day in days):
            job.report.say(f"{name} does not rest on Saturday and Sunday, so its weekend's weekdays are holidays too.")
        starts[name] = start.year
        rows += [{"calendar_id": name, "date": day} for day in days]
        job.report.say(f"{name}: holidays from {days[0]} to {days[-1]}. Give an index the calendar_id {name}.")
    job.merge("holidays", rows)
    _warn_of_late_starts(job, starts, first)
    job.report.say("Future holidays follow today's rules. A closure that is announced later needs a row of its own.")


def _warn_of_late_starts(job: Import, starts: dict[str, int], first: int) -> None:
    """Against the folder's prices, or where it has none, against the year that was asked for."""
    priced = scalar(job.db, f"select min(date) from {job.present('prices')}")
    for name, start in starts.items():
        query = f"select min(year(date)) from {job.present('holidays')} where calendar_id = ?"
        year = min(start, scalar(job.db, query, [name]) or start)
        if year > (priced.year if priced else first):
            prices = f", but the folder's prices start on {priced}" if priced else ""
            job.report.say(
                f"Warning: the holidays of {name} start only in {year}{prices}. An earlier review can fall on a day "
                "when the exchange was closed, unless you add rows for those years to holidays."
            )
