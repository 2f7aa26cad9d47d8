"""The span of time that --from and --to name."""

import calendar
import re
from datetime import date, timedelta

from indexbook.common.errors import Refusal, shown

Day = date | str | None


def span_of(start: Day, end: Day) -> tuple[date, date]:
    """From one close to another. A month such as 2024-03, or a year, counts whole. An end that is left out is open."""
    first, last = _day(start, is_start=True) if start else date.min, _day(end, is_start=False) if end else date.max
    if first >= last:
        raise Refusal(f"The span from {start} to {end} is empty. Its start must come before its end.")
    return first, last


def _day(given: date | str, *, is_start: bool) -> date:
    try:
        if not (whole := re.fullmatch(r"(\d{4})(?:-(\d\d))?", str(given))):
            return date.fromisoformat(str(given)[:10])
        year, month = int(whole[1]), int(whole[2] or (1 if is_start else 12))
        if is_start:
            return date(year, month, 1) - timedelta(1)
        return date(year, month, calendar.monthrange(year, month)[1])
    except (ValueError, OverflowError):
        raise Refusal(f"{shown(given)} is not a day, a month or a year, such as 2025-05-30, 2025-05 or 2025.") from None
