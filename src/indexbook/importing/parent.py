"""A parent of the largest securities, by the folder's own float market values on each day that it is formed."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from indexbook import building
from indexbook.common.database import column, connect, records
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.importing.job import Import
from indexbook.loading import load

MODELS = ["int_share_counts", "int_daily_prices", "int_listings", "int_security_ids", "int_calendar"]
TABLES = ["securities", "prices", "shares", "corporate_events", "fx_rates", "countries", "currencies"]
LACKING_FX = """
    select concat(currency, ' on ', min(date)) from market_values where market_value is null
    group by currency order by currency"""


def import_parent(job: Import, files: Sequence[Path]) -> None:
    if files or not job.options.largest:
        raise Refusal("A parent is made from the folder alone: indexbook import parent --largest 500 --to DATA_DIR")
    parent = job.options.parent or f"largest_{job.options.largest}"
    if absent := [table for table in ("securities", "prices", "shares") if not job.has(table)]:
        raise Refusal(f"{job.folder} has no {' or '.join(absent)}, so it has no market values. Import them first.")
    job.refuse_built_parent(parent)
    members = job.stored("parent_constituents")
    if parent not in job.ledger.ranked_parents:
        if column(job.db, f"select 1 from {members} where parent_id = ?", [parent]):
            raise Refusal(f"parent_constituents already has rows of its own for {parent}. Choose another --parent.")
        job.ledger.ranked_parents.append(parent)
    spells = _spells(job)
    if not spells:
        raise Refusal("No security has both a close and a share count at a month end, so there is nothing to rank.")
    job.db.execute(f"delete from {members} where parent_id = ?", [parent])
    job.merge("parent_constituents", ({"parent_id": parent, **spell} for spell in spells))
    job.report.say(
        f"The parent {parent} starts on {spells[0]['start_date']}, and now has "
        f"{sum(spell['end_date'] is None for spell in spells):,} members. It is formed anew each May and November. "
        "It knows only the folder's securities: if those are today's survivors, its past returns are too good."
    )


def _spells(job: Import) -> list[dict[str, object]]:
    """The models give the market values, so that splits, currencies and changes of id count as in a run."""
    out = OutputFolder(job.reading.scratch / "market")
    out.root.mkdir()
    with building.started(out, {}) as dbt:
        load([job.folder], out, replace(job.reading.options, as_of=job.options.as_of), only=TABLES)
        dbt.build(job.progress, only=MODELS)
    with connect(out.warehouse) as db:
        db.execute("set search_path = 'intermediate'")
        db.execute(f"create temp table market_values as {Path(__file__).with_name('market_values.sql').read_text()}")
        if lacking := column(db, LACKING_FX):
            raise Refusal(f"fx_rates has no rate for {', '.join(lacking)}. Import the ECB's rates first.")
        for security in column(
            db, "select security_id from int_securities anti join market_values using (security_key)"
        ):
            job.report.count("Securities that never have a market value to rank", security)
        return records(db, Path(__file__).with_name("largest.sql").read_text(), [job.options.largest])
