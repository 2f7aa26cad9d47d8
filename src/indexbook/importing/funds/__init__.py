"""Funds' holdings files. Each is a snapshot of a parent index on one day."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexbook.common.errors import Refusal, UnreadableFile
from indexbook.importing.funds.files import layout_of, read_holdings
from indexbook.importing.funds.holdings import Holding, equities
from indexbook.importing.funds.issuers import assign_issuers
from indexbook.importing.funds.membership import merge_membership, snapshot_days
from indexbook.importing.funds.providers import LAYOUTS, Layout
from indexbook.importing.funds.tables import merge_float_shares, merge_securities, write_sheet
from indexbook.importing.job import REFUSED, Import, files_in

# Words of a fund's name, which many funds share.
NO_TICKERS = {"MSCI", "FTSE", "STOXX", "ETF", "UCITS", "CORE", "ESG", "SRI", "IMI", "USA", "USD", "EUR", "GBP", "ACC"}


def import_holdings(kind: str, job: Import, files: Sequence[Path]) -> None:
    paths, known = files_in(files), job.security_ids()
    if job.options.sheet and len(paths) > 1:
        raise Refusal("--sheet is for one holdings file at a time.")
    snapshots: dict[str, dict[date, list[Holding]]] = {}
    for path in job.each(paths):
        found = read_holdings(job, path, layout := _layout(job, path, kind))
        day, holdings = found.day, equities(job, path.name, layout, found, known)
        stated = job.options.parent or (found.fund or "").lower()
        parent = stated or ("sheet" if job.options.sheet_only else _parent_from_name(path))
        if snapshots.setdefault(parent, {}).setdefault(day, holdings) is not holdings:
            raise UnreadableFile(path.name, f"is a second file for {parent} on {day}")
        job.report.count(f"Equities of the parent {parent}", f"{len(holdings):,} on {day}", len(holdings))
    job.reading.refuse_if_problems(REFUSED)
    everything = [holding for days in snapshots.values() for held in days.values() for holding in held]
    assign_issuers(job, everything)
    if not job.options.sheet_only:
        merge_securities(job, everything, snapshot_days(job))
        for parent, days in snapshots.items():
            merge_membership(job, parent, days)
        if job.options.float_shares:
            merge_float_shares(job, [held for days in snapshots.values() for held in days.values()])
        shares = "" if job.options.float_shares else ", and shares, which --float-shares derives"
        job.report.say(
            f"A run also needs prices{shares}. "
            "Where prices are in pence or agorot, as Yahoo's are for London and Tel Aviv, change the currency in "
            "securities to GBX or ILA."
        )
    if job.options.sheet:
        write_sheet(job, job.options.sheet, everything)


def _layout(job: Import, path: Path, kind: str) -> Layout:
    """A file of no known layout is given the kind's first, so that the refusal names the columns that it lacks."""
    asked = next(layout for layout in LAYOUTS if layout.kind == kind)
    if (found := layout_of(job, path) or asked).kind != kind:
        article = "a" if kind == "spdr" else "an"
        cause = f"is not {article} {asked.provider} file. It has the columns of {found.provider}'s holdings"
        raise UnreadableFile(path.name, f"{cause}, so use `indexbook import {found.kind}`")
    return found


def _parent_from_name(path: Path) -> str:
    for word in re.findall(r"(?<![A-Za-z0-9])[A-Z][A-Z0-9]{2,4}(?![A-Za-z0-9])", path.stem):
        if word not in NO_TICKERS:
            return str(word).lower()
    raise UnreadableFile(path.name, "does not have the fund's ticker in its name. Give --parent")
