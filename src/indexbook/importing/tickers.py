"""Tickers repeat across markets. Yahoo's suffixes tell them apart, so every importer spells ids as Yahoo does."""

import re
from functools import cache

from indexbook.importing.lookups import lookup
from indexbook.project import seed

MINOR_UNITS = {"L": "GBX", "UK": "GBX", "TA": "ILA", "JO": "ZAc", "KW": "KWF"}
STOOQ_SUFFIXES = {"US": "", "UK": ".L", "JP": ".T", "DE": ".DE", "HK": ".HK", "HU": ".BD", "PL": ".WA"}
COUNTRY_SUFFIXES = {
    "AT": "VI", "AU": "AX", "BE": "BR", "BR": "SA", "CA": "TO", "CH": "SW", "DK": "CO", "ES": "MC", "FI": "HE",
    "FR": "PA", "GB": "L", "ID": "JK", "IE": "IR", "IL": "TA", "IN": "NS", "IT": "MI", "JP": "T", "KR": "KS",
    "MY": "KL", "NL": "AS", "NO": "OL", "PH": "PS", "PL": "WA", "PT": "LS", "SE": "ST", "SG": "SI", "TH": "BK",
    "ZA": "JO",
}  # fmt: skip
# iShares runs the class into these US tickers. No rule tells them from those that merely end in A or B.
US_CLASSES = re.compile(r"(AKO|BF|BRK|CRD|JW|LGF|MOG|RDS|WSO)([AB])|(CWEN|HEI|PBR)(A)|(BIO|GEF|LEN|STZ|UHAL)(B)")


def minor_unit(security: str) -> str | None:
    return MINOR_UNITS.get(security.rpartition(".")[2]) if "." in security else None


@cache
def units_per_major(unit: str) -> float:
    return next(float(row["units_per_major"]) for row in seed("currencies") if row["currency"] == unit)


def from_stooq(name: str) -> str:
    if (match := re.fullmatch(r"(.+)[._]([A-Z]{2})", name.upper())) and match[2] in STOOQ_SUFFIXES:
        root = match[1].replace("_", "-").strip(".")
        return (root.zfill(4) if match[2] == "HK" else root) + STOOQ_SUFFIXES[match[2]]
    return name


def _dashed(ticker: str) -> str:
    return re.sub(r"[ ./]+", "-", ticker.strip(". -"))


@cache
def _exchange(name: str) -> dict[str, str] | None:
    return next((row for row in lookup("exchanges") if re.search(row["exchange"], name, re.IGNORECASE)), None)


def by_exchange(ticker: str, exchange: str) -> str | None:
    if not (row := _exchange(exchange)):
        return None
    root = _dashed(re.sub(row["drop"], "", ticker) if row["drop"] else ticker)
    if row["suffix"]:
        return f"{root.zfill(int(row['digits'] or 0)) if root.isdigit() else root}.{row['suffix']}"
    return "-".join(filter(None, match.groups())) if (match := US_CLASSES.fullmatch(root)) else root


def by_country(ticker: str, exchange: str, country: str, currency: str) -> str:
    """For an unknown exchange. Version 0.1 gave every id so, and a folder that has such an id keeps it."""
    is_us = re.match(r"nasdaq$|new york|nyse( mkt| arca| american|$)|cboe bzx", exchange, re.IGNORECASE)
    root = re.sub(r"[ .]+", "-", ticker.strip(". -"))
    if is_us or (country, currency) == ("US", "USD"):
        return root
    return f"{root.zfill(4) if country == 'HK' else root}.{COUNTRY_SUFFIXES.get(country, country)}"
