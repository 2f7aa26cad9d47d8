"""What SPDR's and Invesco's files leave unsaid: whether a line is an equity, and where it is listed."""

import re
from functools import cache

from indexbook.importing.funds.files import Cells
from indexbook.project import seed
from indexbook.reading import codes

NO_EQUITY_CLASS = re.compile(
    r"cash|currenc|money market|future|swap|forward|option|bond|note|bill|collateral|prefer|warrant|right|\bfund\b",
    re.IGNORECASE,
)
NO_EQUITY_NAME = re.compile(
    r"MONEY MARKET|LIQ(UID(ITY)?)? RES|^CASH( ?[/&]| AND |$)|\bE-?MINI\b|\bFUT(URES?)?\b.*\d\d$|^U\.?S\.? DOLLARS?$",
    re.IGNORECASE,
)
ISIN = re.compile(r"[A-Z]{2}[A-Z\d]{9}\d")
SEDOL_LENGTH = 7
# A ticker such as 2330 TT ends in Bloomberg's code for its market. These differ from the country's own.
MARKETS = {
    "AB": "SA", "AT": "AU", "AV": "AT", "BB": "BE", "BZ": "BR", "C1": "CN", "C2": "CN", "CG": "CN", "CH": "CN",
    "CI": "CL", "CN": "CA", "CS": "CN", "CT": "CA", "DC": "DK", "FH": "FI", "FP": "FR", "GA": "GR", "GR": "DE",
    "GY": "DE", "ID": "IE", "IJ": "ID", "IM": "IT", "IS": "IN", "IT": "IL", "JT": "JP", "KS": "KR", "LN": "GB",
    "MK": "MY", "MM": "MX", "NA": "NL", "PL": "PT", "PM": "PH", "PW": "PL", "SE": "CH", "SJ": "ZA", "SM": "ES",
    "SP": "SG", "SQ": "ES", "SS": "SE", "SW": "CH", "TB": "TH", "TI": "TR", "TT": "TW", "UN": "US", "UQ": "US",
    "UW": "US", "VX": "CH",
}  # fmt: skip
SAME_AS_COUNTRY = ("AU", "HK", "IN", "JP", "NO", "NZ", "US")


@cache
def _currencies() -> dict[str, str]:
    return {row["country"]: row["currency"] for row in seed("countries")}


def _country_of(currency: str) -> str:
    """A national currency's code starts with its country's. The euro has none."""
    major = next((row["major_currency"] for row in seed("currencies") if row["currency"] == currency), currency)
    return major[:2] if _currencies().get(major[:2]) == major else ""


def _stated(row: Cells, name: str) -> str:
    cell = row.get(name, "").strip("- ")
    return "" if cell.lower() in ("unassigned", "n/a") else str(cell)


def completed(row: Cells) -> Cells:
    """The row with the cells that an iShares file would have. What cannot be told is blank."""
    ticker, identifier = _stated(row, "ticker"), _stated(row, "identifier")
    isin = _stated(row, "isin") or (identifier if ISIN.fullmatch(identifier) else "")
    sedol = _stated(row, "sedol") or (identifier if len(identifier) == SEDOL_LENGTH else "")
    is_equity = not (
        NO_EQUITY_CLASS.search(row.get("share_class", ""))
        or NO_EQUITY_NAME.search(row["name"])
        or re.fullmatch("CASH_?[A-Z]{3}", ticker)
        or not (ticker or isin or sedol)
    )
    currency, (root, _, market) = codes.currency(_stated(row, "market_currency")) or "", ticker.rpartition(" ")
    listed_in = MARKETS.get(market, market * (market in SAME_AS_COUNTRY)) if root else ""
    if listed_in:
        ticker = root.strip()
    elif currency:
        listed_in = _country_of(currency) or isin[:2]
    elif not _stated(row, "market_currency") and not ticker[:1].isdigit() and len(identifier) != SEDOL_LENGTH:
        listed_in = "US"
    country = codes.country(_stated(row, "location") or listed_in) or ""
    return row | {
        "ticker": "" if re.fullmatch(r"\d{7}[A-Z]", ticker) and "CONTRA" in row["name"].upper() else ticker,
        "asset_class": "equity" if is_equity else "other",
        "sector": _stated(row, "sector"),
        "location": country,
        "market_currency": currency or _currencies().get(country, ""),
        "isin": isin,
        "sedol": sedol,
    }
