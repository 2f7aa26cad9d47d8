"""Exchange holidays, from the `holidays` library. It works them out by rule, with no network."""

import difflib
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexbook.common.errors import Refusal, shown
from indexbook.importing.job import Import

YEARS_AHEAD = 5
FIRST_YEAR = 1990


def import_holidays(job: Import, names: Sequence[Path]) -> None:
    import holidays

    known = holidays.list_supported_financial()
    first, last = job.options.first_year or FIRST_YEAR, job.options.last_year or date.today().year + YEARS_AHEAD
    rows = []
    for name in dict.fromkeys(str(name).upper() for name in names):
        if name not in known:
            near = difflib.get_close_matches(name, known, n=1, cutoff=0.8)
            hint = f" Did you mean {near[0]}?" if near else ""
            raise Refusal(f"There is no exchange calendar {shown(name)}.{hint} There are: {', '.join(sorted(known))}.")
        closures = holidays.financial_holidays(name, years=range(first, last + 1))
        if not (days := sorted(day for day in closures if day.weekday() < 5)):
            raise Refusal(f"{name} has no known holidays from {first} to {last}.")
        rows += [{"calendar_id": name, "date": day} for day in days]
        job.report.say(f"{name}: holidays from {days[0]} to {days[-1]}. Give an index the calendar_id {name}.")
    job.merge("holidays", rows)
    job.report.say("Future holidays follow today's rules. A closure that is announced later needs a row of its own.")
