"""Business days, for the commands that work without dbt. The models have the same rules in macros/calendar.sql."""

from datetime import date, timedelta


def is_business_day(day: date) -> bool:
    """Monday to Friday, holidays included."""
    return day.weekday() < 5


def business_day_on_or_before(day: date) -> date:
    return day - timedelta(max(day.weekday() - 4, 0))


def on_business_day(column: str) -> str:
    """SQL for the day from which a date counts, which for a weekend is the next Monday."""
    return f"({column} + case isodow({column}) when 6 then 2 when 7 then 1 else 0 end)"
