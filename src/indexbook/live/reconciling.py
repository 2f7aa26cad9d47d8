"""`indexbook reconcile`: where a holdings file and an index differ."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from indexbook.common.business_days import business_day_on_or_before
from indexbook.common.database import column, connect, scalar
from indexbook.common.errors import Refusal
from indexbook.common.terminal import counted, say, table
from indexbook.live.holdings_files import HoldingsFile, Line, read_holdings_file
from indexbook.project import seed
from indexbook.reading.session import Reading, ReadOptions
from indexbook.results.comparing import HOLDINGS
from indexbook.results.exporting import holdings_span
from indexbook.results.lookup import find_holder
from indexbook.results.release import Release
from indexbook.results.spreadsheets import Row, write_rows

HELD = f"""
    select security_id, name, isin, sedol, weight, price, index_shares as shares, quoted.currency
    from {HOLDINGS} as holdings
    join securities using (security_id)
    join security_currencies as quoted using (security_id)
    where index_id = $1 and holdings.date = $2 and valid_from <= $2 and $2 < valid_to
    order by round(weight, 12) desc, security_id"""
COLUMNS = ("index_id", "date", "kind", "security_id", "name", "file_line", "in_index", "in_file", "difference")
# Each kind of difference, with its title and the form of its figures.
KINDS = {
    "only_in_index": ("Only in the index, with their weights", "{:.4%}"),
    "only_in_file": ("Only in the file, with their weights", "{:.4%}"),
    "weight": ("Weights", "{:.4%}"),
    "price": ("Prices", "{:,.4f}"),
    "shares": ("Shares, with the index's scaled to the file's size", "{:,.2f}"),
}
# A fund's prices are taken to be in the currency that brings them this near to ours.
FUND_CURRENCY_GAP = 0.03

Pair = tuple[Row, Line]


@dataclass(frozen=True)
class Reconciliation:
    headline: str
    notes: list[str]
    differences: list[Row]

    def print(self) -> None:
        say(self.headline, "bold")
        for note in self.notes:
            say(f"  {note}")
        for kind, (title, form) in KINDS.items():
            if rows := [row for row in self.differences if row["kind"] == kind]:
                say(f"\n{title}", "bold")
                forms = {"in_index": form, "in_file": form, "difference": "{:+.4%}"}
                figures = [["" if row[n] is None else own.format(row[n]) for n, own in forms.items()] for row in rows]
                table(
                    ["Security", "Name", ">Line", ">Index", ">File", ">Difference"],
                    [
                        (row["security_id"], row["name"], row["file_line"], *own)
                        for row, own in zip(rows, figures, strict=True)
                    ],
                )
        count = len(self.differences)
        say(
            f"\nThere {'is' if count == 1 else 'are'} {counted(count, 'difference')}." if count else "\nThey agree.",
            "bold",
        )

    def write(self, file: Path) -> None:
        write_rows(file, self.differences, {"Differences": self.differences}, COLUMNS)
        say(f"Wrote {file}.")


def reconcile(
    release: Release, index_id: str, path: Path, day: date | None, tolerance: float, options: ReadOptions
) -> Reconciliation:
    holder = find_holder(release, index_id)
    known = set(column(release.db, "select security_id from securities"))
    with TemporaryDirectory() as scratch, connect() as db:
        file = read_holdings_file(Reading(db, Path(scratch), options), path, {index_id, holder}, day, known)
    day = _close_to_compare(release, holder, day, file)
    if not (held := release.rows(HELD, holder, day)):
        raise Refusal(f"{holder} has no holdings on {day}. {holdings_span(release, holder)}")
    pairs, strangers = _matched(held, file.lines)
    matched = {ours["security_id"] for ours, _ in pairs}
    found = [_difference("only_in_index", own, {}, own["weight"]) for own in held if own["security_id"] not in matched]
    found += [_difference("only_in_file", {}, line, None, line["weight"]) for line in strangers]
    compared = []
    for kind, figures in {
        "weight": [(ours, theirs, ours["weight"]) for ours, theirs in pairs if theirs["weight"] is not None],
        "price": list(_our_prices(release, day, pairs, file)),
        "shares": list(_our_shares(pairs)),
    }.items():
        compared += [kind] * bool(figures)
        rows = [_difference(kind, ours, theirs, figure, theirs[kind]) for ours, theirs, figure in figures]
        rows = [row for row in rows if _exceeds(row, tolerance)]
        found += sorted(rows, key=lambda row: -math.inf if row["difference"] is None else -abs(row["difference"]))
    headline = (
        f"{path.name} against {holder} after the close of {day}: {counted(len(pairs), 'name')} on both sides, "
        f"compared by {', '.join(compared) or 'name alone'}."
    )
    return Reconciliation(headline, file.notes, [{"index_id": holder, "date": day} | row for row in found])


def _close_to_compare(release: Release, holder: str, day: date | None, file: HoldingsFile) -> date | None:
    if day and file.day and day != file.day:
        file.notes.append(f"Warning: the file is dated {file.day}.")
    if day := day or file.day:
        return business_day_on_or_before(day)
    return scalar(release.db, f"select max(date) from {HOLDINGS} where index_id = ?", [holder])  # type: ignore[no-any-return]


def _matched(held: list[Row], lines: list[Line]) -> tuple[list[Pair], list[Line]]:
    """By ISIN or SEDOL first, since tickers repeat across markets. Several lines of one security are added up."""
    by_code = defaultdict(list)
    for own in held:
        for code in {own[name].upper() for name in ("isin", "sedol") if own[name]}:
            by_code[code].append(own)
    by_id, pairs, strangers = {own["security_id"]: own for own in held}, dict[str, Pair](), []
    for line in lines:
        codes = [line["isin"], line["sedol"] and line["sedol"].zfill(7)]
        # Two listings of one share have the same ISIN, so that alone matches neither.
        fits = [
            same[0] for code in (*codes, line["security_id"]) if len(same := by_code.get(str(code).upper(), [])) == 1
        ]
        if not (ours := fits[0] if fits else by_id.get(line["security_id"])):
            strangers.append(line)
        elif (first := pairs.setdefault(ours["security_id"], (ours, line))[1]) is not line:
            first |= {name: (first[name] or 0) + line[name] for name in ("weight", "shares") if line[name] is not None}
    return list(pairs.values()), strangers


def _our_prices(
    release: Release, day: date | None, pairs: list[Pair], file: HoldingsFile
) -> Iterator[tuple[Row, Line, float]]:
    """Each in the currency of the file's price."""
    rates = {release.base_currency: 1.0} | dict(
        release.db.execute("select currency, fx_rate from exchange_rates where date = ?", [day]).fetchall()
    )
    for unit in seed("currencies"):
        if unit["currency"] in rates:
            rates.setdefault(unit["major_currency"], rates[unit["currency"]] / float(unit["units_per_major"]))
    priced = [(ours, line) for ours, line in pairs if line["price"] is not None and ours["price"] is not None]
    fund_currency = None
    if file.is_in_fund_currency and priced:
        implied = [
            line["price"] * rates[own["currency"]] / own["price"]
            for own, line in priced
            if own["price"] and own["currency"] in rates
        ]
        gaps = {name: abs(median(implied) / rate - 1) for name, rate in rates.items()} if implied else {}
        if (fund_currency := min(gaps, key=gaps.__getitem__, default=None)) is None or gaps[
            fund_currency
        ] > FUND_CURRENCY_GAP:
            file.notes.append(
                "Prices are not compared, since the file's fit no currency that the release has a rate for."
            )
            return
        file.notes.append(f"The file's prices are taken to be in {fund_currency}, which they fit best.")
    lacking = set()
    for ours, line in priced:
        if (currency := fund_currency or line["currency"] or ours["currency"]) == ours["currency"]:
            yield ours, line, ours["price"]
        elif currency in rates and ours["currency"] in rates:
            yield ours, line, ours["price"] * rates[currency] / rates[ours["currency"]]
        else:
            lacking.add(currency)
    if lacking:
        file.notes.append(f"Warning: prices in {', '.join(sorted(lacking))} are not compared, for want of a rate.")


def _our_shares(pairs: list[Pair]) -> Iterator[tuple[Row, Line, float]]:
    """A fund holds the same part of each of the index's counts. The median part is taken for its size."""
    counts = [(ours, line) for ours, line in pairs if ours["shares"] and line["shares"] is not None]
    scale = median(line["shares"] / ours["shares"] for ours, line in counts) if counts else 0
    return ((ours, line, ours["shares"] * scale) for ours, line in counts)


def _difference(kind: str, ours: Row, theirs: Line, in_index: float | None, in_file: float | None = None) -> Row:
    """Weights differ by their gap. Prices and shares differ in proportion."""
    gap = None
    if in_index is not None and in_file is not None:
        gap = in_file - in_index if kind == "weight" else in_file / in_index - 1 if in_index else None
    return {
        "kind": kind,
        "security_id": ours.get("security_id") or theirs["security_id"] or theirs["isin"] or theirs["sedol"],
        "name": ours.get("name") or theirs["name"],
        "file_line": theirs.get("source_line"),
        "in_index": in_index,
        "in_file": in_file,
        "difference": gap,
    }


def _exceeds(row: Row, tolerance: float) -> bool:
    # A fund holds whole shares, so less than one share is only rounding.
    if row["kind"] == "shares" and row["in_file"].is_integer() and abs(row["in_file"] - row["in_index"]) < 1:
        return False
    return bool(
        row["in_file"] != row["in_index"]
        if row["difference"] is None
        else round(abs(row["difference"]), 10) > tolerance
    )
