"""Dates in their usual spellings."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from babel import Locale

from indexbook.reading.declarations import simplified

ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
TIME = re.compile(
    r"(?:T|,?\s+)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([AP]M)?\s*(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)?$", re.IGNORECASE
)
WEEKDAY = re.compile(r"^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\.?,?\s+", re.IGNORECASE)
NUMERIC = re.compile(r"(\d{1,4})\s*([-/.\s年])\s*(\d{1,2})\s*(?:[-/.\s月])\s*(\d{1,4})[.日]?", re.ASCII)
EXCEL_EPOCH = date(1899, 12, 30)
# 1954 to 2119: any other small number is more likely a mistake than a date.
EXCEL_SERIALS = range(20_000, 80_000)
# A two-digit year below this is in the 2000s, as POSIX has it.
CENTURY_PIVOT = 69
ANY_ORDER = "any"


@cache
def _months() -> dict[str, int]:
    months = {"sept": 9, "mrz": 3, "mar": 3}
    for language in ("it", "es", "nl", "fr", "de", "en"):
        for width in ("abbreviated", "wide"):
            names = Locale(language).months["format"][width]
            months |= {simplified(name): number for number, name in names.items()}
    return months


def _date(year: str, month: str | int, day: str) -> date | None:
    if len(year) not in (2, 4) or len(day) > 2 or len(str(month)) > 2:
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < CENTURY_PIVOT else 1900
    try:
        day_meant = date(century + int(year), int(month), int(day))
    except ValueError:
        return None
    return day_meant if day_meant.year >= 1000 else None


def _with_month_name(text: str) -> date | None:
    parts = re.findall(r"[0-9]+|[^\W\d_]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    if len(parts) != 3:
        return None
    numbers = [part for part in parts if part.isascii() and part.isdigit()]
    months = [_months().get(simplified(part)) for part in parts if part not in numbers]
    if len(numbers) != 2 or months[0] is None:
        return None
    day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return _date(year, months[0], day)


def readings(text: str) -> dict[str, date]:
    """What a text can mean: one date under ANY_ORDER, or a date for each order that it is valid in."""
    text = WEEKDAY.sub("", TIME.sub("", text))
    found: dict[str, date | None]
    if match := NUMERIC.fullmatch(text):
        first, separator, second, third = match.groups()
        if len(first) == 4:
            found = {ANY_ORDER: _date(first, second, third)}
        else:
            found = {"dmy": _date(third, second, first), "mdy": _date(third, first, second)}
            if len(third) == 2:
                found["ymd"] = _date(first, second, third)
            if separator == "." and found["dmy"]:
                found["usual"] = found["dmy"]
            if separator != "-" and (found["dmy"] or found["mdy"]):
                found["unusual_ymd"] = found.pop("ymd", None)
    elif re.fullmatch(r"[0-9]{8}", text):
        found = {ANY_ORDER: _date(text[:4], text[4:6], text[6:])}
    elif re.fullmatch(r"[0-9]{5}(\.0*)?", text) and int(text[:5]) in EXCEL_SERIALS:
        found = {ANY_ORDER: EXCEL_EPOCH + timedelta(int(text[:5]))}
    else:
        found = {ANY_ORDER: _with_month_name(text)}
    return {order: day for order, day in found.items() if day}


def _in_zone(text: str, timezone: str | None) -> dict[str, date] | None:
    """The day in that time zone, of a timestamp that states its own or else is taken to be in UTC."""
    if not timezone or not TIME.search(text):
        return None
    try:
        moment = datetime.fromisoformat(re.sub(r"\s*(UTC|GMT)$", "Z", text))
    except ValueError:
        return None
    if moment.time() == time():
        return None  # Midnight is a plain date, wherever it was written.
    return {ANY_ORDER: moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(ZoneInfo(timezone)).date()}


def parse_dates(texts: Iterable[str], stated_order: str | None, timezone: str | None = None) -> dict[str, date | str]:
    """Each text's date, or the cause of its refusal. All the dates of one file are taken to share an order."""
    meanings = {text: _in_zone(text, timezone) or readings(text) for text in texts}
    open_ones = [found for found in meanings.values() if found and ANY_ORDER not in found]
    for found in open_ones:
        # With slashes or dots, a two-digit year comes last unless the user says otherwise.
        if (day := found.pop("unusual_ymd", None)) and stated_order == "ymd":
            found["ymd"] = day
    fits = {order: sum(order in found for found in open_ones) for order in ORDERS}
    orders = [order for order in ORDERS if fits[order] == max(fits.values())]
    if stated_order in orders:
        orders = [stated_order]
    elif "dmy" in orders and all("usual" in found for found in open_ones):
        # Nobody writes the month first with dots.
        orders = ["dmy"]
    return {text: _choose(found, orders) for text, found in meanings.items()}


def _choose(found: dict[str, date], orders: list[str]) -> date | str:
    if not found:
        return "is not a date. Write it as 2020-03-31"
    if ANY_ORDER in found:
        return found[ANY_ORDER]
    candidates = {found.get(order) for order in orders}
    if None in candidates:
        return f"does not fit the file's other dates, which are {' or '.join(ORDERS[order] for order in orders)}"
    if len(candidates) > 1:
        either = " or ".join(f"{found[order]} (--date-order {order})" for order in orders)
        return f"is ambiguous: it could be {either}"
    return found[orders[0]]
