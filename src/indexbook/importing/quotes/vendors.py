"""Whose price file it is, by its header. Vendors give the same names to closes that are adjusted in different ways."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from indexbook.common.errors import UnreadableFile, shown
from indexbook.reading.declarations import Column, Rule, Table, simplified
from indexbook.reading.layout import Row

YAHOOS_HEADERS = {
    "date": ("Datetime", "Data"),
    "close": ("Zamkniecie",),
    "adj_close": (),
    "dividends": (),
    "capital_gains": (),
    "stock_splits": ("Splits",),
    "volume": ("Vol", "Wolumen"),
    "ticker": ("Symbol",),
}
RULES = (
    Rule("close", "close > 0", "must be above 0"),
    Rule("dividends", "dividends >= 0", "must not be negative"),
    Rule("stock_splits", "stock_splits >= 0", "must not be negative"),
)
ADJUSTMENT = re.compile("split|divid|^div|adj|factor")
BY_HAND = "Write its closes as the table prices, with its dividends and splits in dividends and corporate_events"
NO_SPLITS = f"Its closes are as traded, and it does not list the splits. {BY_HAND}"


@dataclass(frozen=True)
class Vendor:
    name: str
    # Any one of these sets of simplified headers marks its files.
    signs: tuple[str, ...] = ()
    # Its headers for Yahoo's columns.
    headers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Whether its closes, dividends and volumes are as traded, and not adjusted for splits.
    is_as_traded: bool = False
    # Whether a file with closes alone has the dividends in them. None where that cannot be known.
    adjusts_for_dividends: bool | None = True
    date_order: str | None = None
    # Whether it writes volumes such as 1.25M.
    shortens_volumes: bool = False
    # Why its files are not read, and what to do instead.
    refusal: str = ""

    def table(self) -> Table:
        types = {"date": "date", "ticker": "varchar"} | ({"volume": "varchar"} if self.shortens_volumes else {})
        columns = tuple(
            Column(name, types.get(name, "double"), required=name == "date", aliases=self.headers.get(name, aliases))
            for name, aliases in YAHOOS_HEADERS.items()
        )
        return Table("quotes", columns, key=("date", "ticker"), rules=RULES)


YAHOO = Vendor("Yahoo")
WIDE = Vendor("A wide table", adjusts_for_dividends=None)
# The first that fits is taken.
VENDORS = (
    Vendor("SimFin", ("simfinid",), refusal="Use `indexbook import simfin`"),
    Vendor(
        "Tiingo",
        ("divcash splitfactor",),
        {"dividends": ("divCash",), "stock_splits": ("splitFactor",)},
        is_as_traded=True,
    ),
    Vendor(
        "Alpha Vantage",
        ("dividendamount splitcoefficient", "7dividendamount 8splitcoefficient"),
        {
            "date": ("timestamp",),
            "close": ("4. close",),
            "adj_close": ("adjusted close", "5. adjusted close"),
            "volume": ("6. volume",),
            "dividends": ("dividend amount", "7. dividend amount"),
            "stock_splits": ("split coefficient", "8. split coefficient"),
        },
        is_as_traded=True,
    ),
    Vendor(
        "Nasdaq Data Link (Quandl)",
        ("exdividend splitratio", "dividend split adjvolume"),
        {"dividends": ("Ex-Dividend", "Dividend"), "stock_splits": ("Split Ratio", "Split")},
        is_as_traded=True,
    ),
    Vendor("Sharadar", ("closeadj closeunadj",), {"adj_close": ("closeadj",)}),
    Vendor("Sharadar", ("closeunadj",), refusal="It has no closeadj. Download the table SEP with all its columns"),
    Vendor("IEX Cloud", ("uclose", "fclose"), refusal=BY_HAND),
    Vendor("Financial Modeling Prep", ("unadjustedvolume", "changepercent vwap"), adjusts_for_dividends=False),
    Vendor("Nasdaq.com", ("closelast",), {"close": ("Close/Last",)}, adjusts_for_dividends=False, date_order="mdy"),
    Vendor(
        "Investing.com", ("price change%",), {"close": ("Price",)}, adjusts_for_dividends=False, shortens_volumes=True
    ),
    Vendor(
        "Polygon",
        ("windowstart", "vwap transactions", "vw c t"),
        refusal=f"It does not say whether its closes are adjusted for splits. {BY_HAND}",
    ),
    Vendor("Alpaca", ("tradecount vwap",), refusal=NO_SPLITS),
    Vendor(
        "Alpha Vantage",
        ("dividendamount", "4close", "timestamp close volume"),
        refusal="It does not list the splits. Download TIME_SERIES_DAILY_ADJUSTED, which does",
    ),
    Vendor("EODHD", ("adjustedclose close",), refusal=NO_SPLITS),
    Vendor("Marketstack", ("splitfactor dividend",), refusal=BY_HAND),
    Vendor("CRSP", ("permno", "cfacpr", "dlyprc"), refusal=f"A negative price in it is a quote's midpoint. {BY_HAND}"),
    Vendor("Compustat", ("gvkey", "prccd"), refusal=BY_HAND),
    Vendor("Bloomberg", ("pxlast",), refusal=f"Its adjustments depend on the terminal's settings. {BY_HAND}"),
    Vendor("LSEG (Refinitiv)", ("trdprc1", "instrument priceclose"), refusal=BY_HAND),
    Vendor("Norgate", ("unadjustedclose",), refusal=f"Its adjustments depend on the export's settings. {BY_HAND}"),
    Vendor("MetaTrader", ("tickvol",), refusal=BY_HAND),
)
# By these names the header is found among a file's first rows.
SIGNS = Table(
    "quotes",
    (
        *(Column(name, "varchar") for name in {name for own in VENDORS for sign in own.signs for name in sign.split()}),
        *YAHOO.table().columns,
    ),
)


def vendor_of(file: str, header: Row) -> Vendor:
    """Refuses a file whose vendor is not read, or that has an adjustment which Yahoo's and Stooq's files lack."""
    line, cells = header
    names = set(map(simplified, cells))
    for vendor in VENDORS:
        if any(names.issuperset(sign.split()) for sign in vendor.signs):
            if vendor.refusal:
                cause = f"has the columns of a file from {vendor.name}, and not of Yahoo's. {vendor.refusal}"
                raise UnreadableFile(file, cause, line or None)
            return vendor
    known = YAHOO.table().headers()
    for cell in cells if "close" in names else ():
        if simplified(cell) not in known and ADJUSTMENT.search(simplified(cell)):
            cause = f"has the column {shown(cell)}, which Yahoo's and Stooq's files lack, so it is not known how its "
            raise UnreadableFile(file, f"{cause}closes are adjusted. {BY_HAND}", line or None)
    return YAHOO
