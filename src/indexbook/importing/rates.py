"""The ECB's reference rates and FRED's interest rate series."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from indexbook.common.errors import Refusal, UnreadableFile, shown
from indexbook.importing.job import Import, files_in, origin
from indexbook.importing.lookups import lookup
from indexbook.project import seed
from indexbook.reading import codes
from indexbook.reading.declarations import Column, Rule, Table, simplified
from indexbook.reading.delimited import find_header
from indexbook.reading.files import check_file
from indexbook.reading.text import open_text

DATE = Column("date", "date", required=True, aliases=("observation_date",))
# The OECD's series carry a country code, as in IR3TIB01USM156N, and LIBOR's a currency, as in GBP3MTD156N.
OECD_SERIES = re.compile(r"(?:IR3TIB01|IR3TTS01|IR3TCD01|IR3TBB01|IRSTCI01|IRSTCB01|INTGST|INTDSR)([A-Z]{2})[DMQA]\d")
LIBOR_SERIES = re.compile(r"([A-Z]{3})(?:ON|\d+[WM])[TK]?D156N")
NAMED_SERIES = {
    "USD": r"[DW]TB\d+(WK|YR|MS)?|TB\d+(MS|WK|YR)|DGS\d+MO|GS\d+M|DFF|EFFR|FEDFUNDS|OBFR|SOFR(\d+DAYAVG)?",
    "EUR": r"ECB(DFR|MRRFR|MLFR|ESTRVOLWGTTRMDMNRT)",
    "GBP": r"IUDSOIA",
}
NOT_SHORT_RATES = {
    "a change or a logarithm. Download it with the units Percent": r".*_(CHG|CH1|PCH|PC1|PCA|CCH|CCA|LOG|NBD\d*)",
    "an index or a volume": r".*INDEX|.*VOL|C?CPI\w+|PCEPI\w*|GDP\w*|SP500|VIXCLS|IUDZOS2|ECBASSETS\w*|ECBESTRCI\w*",
    "an exchange rate": r"[DA]?EX(US[A-Z]{2}|[A-Z]{2}US)",
    "the yield of a bond": r"INTGSB\w+|IRLTLT\w+|[DW]?GS([2-9]|\d\d)(YR)?|D?(AAA|BAA)|DFII\d+|T\d+Y\w+",
}


def _header(job: Import, path: Path, table: Table) -> list[str]:
    check_file(path, path.name)
    _, (_, cells) = find_header(open_text(job.reading, path, path.name), path.name, table)
    return [cell.strip() for cell in cells if cell.strip()]


def import_ecb(job: Import, files: Sequence[Path]) -> None:
    rates = []
    for path in job.each(files_in(files)):
        dollar = Column("USD", "double")
        header = _header(job, path, Table("ecb", (DATE, dollar)))
        quoted = [code for code in map(codes.major_currency, header) if code]
        if "USD" not in quoted:
            raise UnreadableFile(path.name, "has no USD column, so it is not the ECB's eurofxref file")
        columns = (DATE, *(Column(code, "double") for code in quoted))
        rules = tuple(Rule(code, f'"{code}" > 0', "must be above 0") for code in quoted)
        for row in job.read(path, Table("ecb", columns, key=("date",), rules=rules)):
            per_euro = {"EUR": 1.0} | {code: row[code] for code in quoted if row[code] is not None}
            if dollars := per_euro.pop("USD", None):
                rates += [
                    {"date": row["date"], "currency": code, "spot": rate / dollars, **origin(row)}
                    for code, rate in per_euro.items()
                ]
            else:
                job.report.count("Days with no dollar rate, left out", row["date"])
    job.merge("fx_rates", rates)
    job.report.say("Rates per euro were turned to rates per US dollar. The ECB publishes no forwards.")


@cache
def _currency_of(series: str, year: int) -> str | None:
    if match := OECD_SERIES.match(series):
        for row in lookup("euro_members"):
            if row["country"] == match[1]:
                return row["currency"] if year < int(row["until"][:4]) else "EUR"
        currencies = {row["country"]: row["currency"] for row in seed("countries")} | {"EZ": "EUR"}
        return currencies.get(match[1])
    if match := LIBOR_SERIES.match(series):
        return codes.major_currency(match[1])
    return next((code for code, pattern in NAMED_SERIES.items() if re.fullmatch(pattern, series)), None)


def import_fred(job: Import, files: Sequence[Path]) -> None:
    stated = job.options.currency and codes.major_currency(job.options.currency)
    if job.options.currency and not stated:
        raise Refusal(f"--currency {shown(job.options.currency)} is not an ISO 4217 currency.")
    rates = []
    for path in job.each(files_in(files)):
        dates = Table("fred", (DATE,))
        names = [name for name in _header(job, path, dates) if simplified(name) not in dates.headers()]
        if not names:
            raise UnreadableFile(path.name, "has no series beside its dates")
        series = {f"series_{at}": name for at, name in enumerate(names)}
        columns = (DATE, *(Column(column, "double", aliases=(name,)) for column, name in series.items()))
        rows = job.read(path, Table("fred", columns, key=("date",)))
        for column, name in series.items():
            for what, pattern in NOT_SHORT_RATES.items():
                if re.fullmatch(pattern, name.upper()):
                    raise UnreadableFile(path.name, f"the series {shown(name)} is no short rate, but {what}")
            currencies = [stated or _currency_of(name.upper(), row["date"].year) for row in rows]
            if stated and (own := _currency_of(name.upper(), rows[-1]["date"].year)) not in (None, stated):
                job.report.say(f"Warning: {name} is a rate in {own}, and is taken for one in {stated}.")
            if not all(currencies):
                raise UnreadableFile(path.name, f"the currency of the series {shown(name)} is unknown. Give --currency")
            observed = [(row, code) for row, code in zip(rows, currencies, strict=True) if row[column] is not None]
            rates += [
                {"date": row["date"], "currency": currency, "rate": round(row[column] / 100, 14), **origin(row)}
                for row, currency in observed
            ]
            named = " and ".join(map(str, dict.fromkeys(currencies)))
            job.report.say(
                f"{name}: {len(observed):,} {named} rates, from percent to decimals; "
                f"dates left out for having no value: {len(rows) - len(observed):,}."
            )
            if len(rows) > 1 and all(row["date"].day == 1 for row in rows):
                if (rows[-1]["date"] - rows[-2]["date"]).days > 31:
                    job.report.say(f"Warning: {name} has averages of quarters or years, each dated at its start.")
                else:
                    job.report.say(f"{name} is monthly. Each month's average counts from the first day of that month.")
    job.merge("short_rates", rates)
