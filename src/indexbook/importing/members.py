"""A parent's history from a list of tickers: with the dates of each spell, or with all members on each date."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing.funds.membership import spells_of
from indexbook.importing.job import REFUSED, Import, files_in, origin
from indexbook.reading.declarations import Column, Rule, Table, simplified
from indexbook.reading.files import first_rows, header_among

SPELLS = Table(
    "members",
    (
        Column("ticker", "varchar", required=True, aliases=("symbol", "security_id")),
        Column("start_date", "date", required=True, aliases=("start", "from", "added", "date_added", "opt-in")),
        Column("end_date", "date", aliases=("end", "ending", "to", "thru", "removed", "date_removed", "opt-out")),
    ),
    key=("ticker", "start_date"),
    rules=(Rule("end_date", "end_date >= start_date", "must not be before the start date"),),
)
LISTS = Table(
    "members", (Column("date", "date", required=True), Column("tickers", "varchar", required=True)), key=("date",)
)
UNKNOWN = (
    "Warning: members that the folder does not have, which are left out\n"
    "If they are the ones that were delisted, the parent's past returns are too good. Import their prices and this "
    "list again, or give --all."
)
NO_ENDS = (
    "Warning: lists in which no member ever leaves\n"
    "They hold only survivors, so the parent's past returns are too good."
)


def import_members(job: Import, files: Sequence[Path]) -> None:
    paths, known = files_in(files), job.security_ids()
    rows = []
    for path in job.each(paths):
        parent = job.options.parent or _parent_from_name(path)
        job.refuse_built_parent(parent)
        spells = _spells_in(job, path, parent)
        if not any(spell["end_date"] for spell in spells):
            job.report.count(NO_ENDS, path.name)
        rows += [spell | {"security_id": _id(spell["security_id"], known)} for spell in spells]
    if known and not job.options.everything:
        for security in sorted({row["security_id"] for row in rows} - known):
            job.report.count(UNKNOWN, security)
        if not (rows := [row for row in rows if row["security_id"] in known]):
            raise Refusal(f"{REFUSED} None of these tickers is among the folder's securities. --all takes them anyway.")
    # A newer list may have corrected a start date, so a ticker's spells are replaced as a whole.
    listed = f"select row(parent_id, security_id) from {job.relation('listed', rows)}"
    job.db.execute(f"delete from {job.stored('parent_constituents')} where row(parent_id, security_id) in ({listed})")
    job.merge("parent_constituents", rows, quiet=True)
    for parent in dict.fromkeys(row["parent_id"] for row in rows):
        own = [row for row in rows if row["parent_id"] == parent]
        job.report.say(
            f"parent_constituents: the parent {parent} has {len(own):,} spells from these files, of which "
            f"{sum(row['end_date'] is None for row in own):,} have not ended. A run needs each member in securities."
        )


def _spells_in(job: Import, path: Path, parent: str) -> list[dict[str, Any]]:
    if "tickers" in map(simplified, header_among(first_rows(job.reading, path, path.name), LISTS)[1][1]):
        days = job.read(path, LISTS)
        held = [
            {"date": day["date"], "security_id": own} for day in days for own in re.findall(r"[^\s,;]+", day["tickers"])
        ]
        return [spell | origin(days[0]) for spell in spells_of(parent, held)]
    return [{"parent_id": parent, "security_id": row.pop("ticker"), **row} for row in job.read(path, SPELLS)]


def _id(ticker: str, known: set[str]) -> str:
    """Yahoo writes BRK.B as BRK-B."""
    return ticker if ticker in known else re.sub(r"(?<=[A-Z])[./ ](?=[ABC]$)", "-", ticker)


def _parent_from_name(path: Path) -> str:
    if not (word := re.match(r"[a-z]+\d+(?![a-z\d])", re.sub("[& ]", "", path.name.lower()))):
        raise UnreadableFile(path.name, "does not start with the name of an index, such as sp500. Give --parent")
    return word[0]
