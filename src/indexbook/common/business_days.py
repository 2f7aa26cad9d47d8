"""Business days, for the commands that work without dbt. The models have the same rules in macros/calendar.sql."""

from datetime import date, timedelta


def is_business_day(day: date) -> bool:
    """Monday to Friday, holidays included."""
    return day.weekday() < 5


def business_day_on_or_before(day: date) -> date:
    return day - timedelta(max(day.weekday() - 4, 0))


def business_days(first: date, last: date) -> list[date]:
    return [day for n in range((last - first).days + 1) if is_business_day(day := first + timedelta(n))]


def ends_a_month(day: date) -> bool:
    """Whether a business day is the last of its month."""
    return (day + timedelta(3 if day.weekday() == 4 else 1)).month != day.month


def on_business_day(column: str) -> str:
    """SQL for the day from which a date counts, which for a weekend is the next Monday."""
    return f"({column} + case isodow({column}) when 6 then 2 when 7 then 1 else 0 end)"
