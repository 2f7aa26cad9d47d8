"""A parent's spells, from all of its snapshots."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from itertools import groupby
from typing import Any

from indexbook.common.database import records
from indexbook.common.errors import Refusal
from indexbook.importing.funds.holdings import Holding
from indexbook.importing.job import Import
from indexbook.reading.declarations import Column, Table

# Every snapshot so far, kept in the data folder so that files can be imported in any order, at any time.
SNAPSHOTS = Table(
    "snapshots",
    (Column("date", "date", required=True), Column("security_id", "varchar", required=True)),
    key=("date", "security_id"),
)
RENAMED = """
    select distinct leaver.security_id, joiner.security_id, joiner.start_date
    from {members} as leaver
    inner join {members} as joiner on leaver.parent_id = joiner.parent_id and leaver.end_date = joiner.start_date
    inner join {securities} as old on leaver.security_id = old.security_id
    inner join {securities} as new on joiner.security_id = new.security_id
    anti join {events} as events on leaver.security_id = events.security_id and events.event_type = 'id_change'
    where leaver.parent_id = ? and (old.isin = new.isin or old.sedol = new.sedol or old.name = new.name)
    order by all"""
SHRUNK = """
    select date, count(*) as held, lag(held) over (order by date) as before from {snapshots}
    group by date
    qualify before - held > greatest(0.25 * before, 5) and list_contains(?, date)"""


def snapshot_days(job: Import) -> dict[str, set[date]]:
    """The days on which any file so far has listed each security."""
    days = defaultdict(set)
    for ledger in sorted((job.folder / ".ishares").glob("[!.]*.csv")):
        for row in records(job.db, f"from {job.stored(SNAPSHOTS, ledger)}"):
            days[row["security_id"]].add(row["date"])
    return days


def merge_membership(job: Import, parent: str, days: dict[date, list[Holding]]) -> None:
    job.refuse_built_parent(parent)
    digest = hashlib.sha256(parent.encode()).hexdigest()[:8]
    ledger = job.folder / ".ishares" / f"{re.sub('[^A-Za-z0-9_]', '', parent)[:40]}-{digest}.csv"
    members, snapshots = job.stored("parent_constituents"), job.stored(SNAPSHOTS, ledger)
    db = job.db
    if not ledger.exists() and records(db, f"select 1 from {members} where parent_id = ?", [parent]):
        raise Refusal(f"parent_constituents already has rows of its own for {parent}. Choose another --parent.")
    db.execute(f"delete from {snapshots} where date in ?", [list(days)])
    held = [{"date": day, "security_id": row["security_id"]} for day in days for row in days[day]]
    job.merge(SNAPSHOTS, held, ledger, quiet=True)
    db.execute(f"delete from {members} where parent_id = ?", [parent])
    job.merge("parent_constituents", spells_of(parent, records(db, f"from {snapshots} order by date")), quiet=True)
    job.report.say(f"parent_constituents: the rows of {parent} are rebuilt from all its files so far.")
    for day, count, before in db.execute(SHRUNK.format(snapshots=snapshots), [list(days)]).fetchall():
        advice = "Check that the file is whole, and of the same fund."
        job.report.count(
            f"Warning: files with far fewer equities than the one before\n{advice}",
            f"{count:,} on {day}, after {before:,}",
        )
    query = RENAMED.format(members=members, securities=job.stored("securities"), events=job.present("corporate_events"))
    for old, new, day in db.execute(query, [parent]).fetchall():
        advice = "If so, add an id_change to corporate_events, or the indexes sell the one and forget its history."
        job.report.count(f"Warning: tickers that may have changed\n{advice}", f"{old} to {new} by {day}")


def spells_of(parent: str, snapshots: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """A security starts on the first file that has it, and ends on the first after that which does not."""
    starts: dict[str, date] = {}
    for day, rows in groupby(snapshots, lambda row: row["date"]):
        held = {row["security_id"] for row in rows}
        for security in sorted(starts.keys() - held):
            yield {"parent_id": parent, "security_id": security, "start_date": starts.pop(security), "end_date": day}
        starts = dict.fromkeys(held, day) | starts
    for security, start in starts.items():
        yield {"parent_id": parent, "security_id": security, "start_date": start, "end_date": None}
