"""Comparing a new release with what was published before."""

import json
from collections.abc import Sequence
from contextlib import suppress
from importlib.resources import files
from pathlib import Path

import duckdb

from indexbook.common.database import Connection, column, literal, parquet
from indexbook.common.errors import Refusal, first_line
from indexbook.common.output_folder import OutputFolder

COMPARED = ("indexes", "reviews", "review_constituents", "review_changes", "index_events", "index_levels")
# The first version published index shares only with the daily holdings.
CHANGES_WITH_SHARES = """(
    select changes.*, coalesce(holdings.index_shares, 0) as index_shares
    from {changes} as changes
    left join (select index_id, date as review_date, security_id, index_shares from {holdings}) as holdings
        using (index_id, review_date, security_id))"""


def earlier_releases(db: Connection, out: OutputFolder, only: Sequence[str]) -> dict[Path, list[str]]:
    """The releases to compare with, each with the ids for which it is the latest that has them.

    An id that stands here and is not in the new release is reported as removed. So one that a run with `only` has not
    asked for is left out, as is one whose removal a whole run has reported already.
    """
    wanted, seen, releases = {*column(db, "select index_id from marts.indexes"), *only}, set[str](), {}
    reports_removals = not only
    for release in dict.fromkeys(path.resolve() for path in [out.current, *reversed(out.numbered_releases())]):
        if (release / "manifest.json").is_file() and (reports_removals or wanted - seen):
            ids = set(index_ids_in(db, release))
            releases[release] = sorted((ids if reports_removals else ids & wanted) - seen)
            seen |= ids
            reports_removals = reports_removals and _is_narrowed(release)
    return releases


def _is_narrowed(release: Path) -> bool:
    with suppress(ValueError, KeyError, TypeError):
        return bool(json.loads((release / "manifest.json").read_bytes())["variables"]["only_indexes"])
    return False


def index_ids_in(db: Connection, release: Path) -> list[str]:
    file = release / "indexes.parquet"
    return column(db, f"select index_id from {parquet(file)}") if file.exists() else []


def create_restatements(db: Connection, out: OutputFolder, threshold: float, only: Sequence[str] = ()) -> bool:
    """Leaves them in the table `publishing.restatements`, and says whether there was a release to compare with."""
    db.execute(f"set variable correction_threshold = {float(threshold)}")
    try:
        earlier = {release: ids for release, ids in earlier_releases(db, out, only).items() if ids}
        for table in COMPARED:
            parts = [_rows_of(db, release, table, ids) for release, ids in earlier.items()]
            previous = " union all by name ".join([f"from marts.{table} where false", *parts])
            db.execute(f"create or replace temp view previous_{table} as {previous}")
            db.execute(f"create or replace temp view latest_{table} as from marts.{table}")
        # Earlier versions had no parents built by rule.
        parts = [
            f"from {parquet(file)} where list_contains({_listed(ids)}, parent_id)"
            for release, ids in earlier.items()
            if (file := release / "parent_reviews.parquet").exists()
        ]
        previous = " union all by name ".join(["from marts.parent_reviews where false", *parts])
        db.execute(f"create or replace temp view previous_parent_reviews as {previous}")
        db.execute("create or replace temp view latest_parent_reviews as from marts.parent_reviews")
        db.execute(files(__package__).joinpath("restatements.sql").read_text(encoding="utf-8"))
    except (duckdb.InvalidInputException, duckdb.IOException) as error:
        if "No space left" in str(error):
            raise
        raise Refusal(
            f"The release in {out.current} cannot be read, so restatements cannot be worked out ({first_line(error)}). "
            "Remove that link to publish without them."
        ) from None
    return bool(earlier)


def _rows_of(db: Connection, release: Path, table: str, index_ids: list[str]) -> str:
    source = parquet(release / f"{table}.parquet")
    if table == "review_changes" and "index_shares" not in column(db, f"describe from {source}"):
        source = CHANGES_WITH_SHARES.format(changes=source, holdings=parquet(release / "index_holdings.parquet"))
    return f"select * from {source} where index_id in (select unnest({_listed(index_ids)}))"


def _listed(index_ids: list[str]) -> str:
    return f"[{', '.join(map(literal, index_ids))}]"
