"""`indexbook lock` and `unlock`: the published past of an index or a parent, kept as input data."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexbook.common.database import DAY_BIT, DAY_BLOCK, column, connect, literal, records, scalar
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.common.terminal import counted
from indexbook.editing.folder import FULL_FILE, FolderEdit
from indexbook.live.official_tables import SELECTIONS, TABLES, official_tables
from indexbook.live.provenance import REVIEW_DAY, check_provenance
from indexbook.project import seed
from indexbook.reading.declarations import input_tables
from indexbook.reading.files import create_table
from indexbook.reading.session import ReadOptions
from indexbook.results.lookup import unknown_index
from indexbook.results.release import open_release

NEW_ROWS = {
    SELECTIONS: f"""
        select parent_id, review_date, security_id
        from parent_reviews
        anti join (select parent_id, {REVIEW_DAY} as review_date from {SELECTIONS}) using (parent_id, review_date)
        where status = 'final' and is_selected""",
    "official_constituents": f"""
        select index_id, review_date, security_id, weight, uncapped_weight, index_shares, price as close
        from review_constituents
        join review_changes using (index_id, review_date, security_id)
        join reviews using (index_id, review_date)
        anti join (select index_id, {REVIEW_DAY} as review_date from official_constituents)
            using (index_id, review_date)
        where status = 'final'""",
    "official_levels": f"""
        select index_id, date, return_type, currency, level
        from (select *, {DAY_BLOCK} as block from index_levels)
        left join (
            select index_id, return_type, currency, {DAY_BLOCK} as block, bit_or({DAY_BIT}) as locked_days
            from official_levels group by all
        ) using (index_id, return_type, currency, block)
        where coalesce(locked_days, 0) & {DAY_BIT} = 0""",
}
# The release's shares for the official rows that have none. A row may use any id that its security has had.
MISSING_SHARES = f"""
    with stated as (
        select distinct index_id, review_date, {REVIEW_DAY} as day, security_id, last_id
        from official_constituents join last_ids using (security_id)
        where index_shares is null
    ),
    held as (
        select index_id, review_date as day, last_id, index_shares, price
        from review_changes join last_ids using (security_id) join reviews using (index_id, review_date)
        where status = 'final' and change <> 'deletion'
    )
    select index_id, review_date, security_id, index_shares, price as close
    from stated join held using (index_id, day, last_id)"""
LEFT_OUT_SHARES = """
    select index_id, review_date from official_constituents join indexes using (index_id)
    where index_shares is null and review_date < built_from"""
WEIGHTS_ALONE = (
    "Some official reviews have weights and no shares, so a corrected close would move their index shares. "
    "Add --add-shares to fill them in."
)
# Indexes whose official past starts after the release ends. Locked, their backtest would become that past.
STARTING_LATER = """
    select index_id from official_levels
    group by index_id, return_type, currency
    having min(date) > (select max(date) from index_levels)
    union
    select index_id from official_constituents
    anti join (from reviews where kind = 'official') using (index_id)
    group by index_id
    having min(review_date) > (select max(date) from index_levels)
    union
    select parent_id from official_parent_selections
    anti join (from parent_reviews where is_official) using (parent_id)
    group by parent_id
    having min(review_date) > (select max(date) from index_levels)"""
# An index rests on its built parent's selections, and a parent on those that it takes away.
BUILT_PARENTS = """
    select unnest([parent_id, less_parent_id]) from parent_definitions
    where list_contains($1, parent_id)
        or parent_id in (select parent_id from indexes where list_contains($1, index_id))"""


def lock(
    folder: Path,
    out: OutputFolder,
    index_ids: Sequence[str],
    through: date | None,
    options: ReadOptions,
    *,
    add_shares: bool = False,
) -> list[str]:
    """Gives what there is to tell the user."""
    with open_release(out.latest_release()) as release, official_tables(release.db, folder, options) as tables:
        if not release.has("indexes"):
            raise Refusal("This release has no indexes.")
        known = column(
            release.db, "select index_id from indexes union select parent_id from parent_definitions order by 1"
        )
        if unknown := [index_id for index_id in index_ids if index_id not in known]:
            raise unknown_index(unknown[0], known)
        check_provenance(release, out, tables)
        parents = [own for own in column(release.db, BUILT_PARENTS, [list(index_ids)]) if own] if index_ids else []
        later = f"select index_id from ({STARTING_LATER}) semi join index_levels using (index_id) order by 1"
        if early := [
            index_id for index_id in column(release.db, later) if index_id in ([*index_ids, *parents] or known)
        ]:
            raise Refusal(
                f"Nothing was changed: the official rows of {', '.join(early)} start after the last day of this "
                "release, which does not use them. Run up to a later day, or lock other indexes with --index."
            )
        messages, hints = [], []
        if column(release.db, "select 1 from review_changes where index_shares is null limit 1"):
            if add_shares:
                raise Refusal("Nothing was changed: this release is from an earlier version. Run again, and then lock.")
        elif add_shares:
            if column(release.db, f"{_narrowed(LEFT_OUT_SHARES, 'official_constituents', index_ids, through)} limit 1"):
                raise Refusal(
                    "Nothing was changed: this release is from a run with --since, and lacks the earlier reviews that "
                    "have no shares. Run without --since, and then lock."
                )
            missing = _narrowed(MISSING_SHARES, "official_constituents", index_ids, through)
            messages += _told(tables, "official_constituents", missing, "Added shares to")
            tables.set_cells("official_constituents", missing)
        elif column(release.db, f"{_narrowed(MISSING_SHARES, 'official_constituents', index_ids, through)} limit 1"):
            hints.append(WEIGHTS_ALONE)
        for name in TABLES:
            query = _narrowed(NEW_ROWS[name], name, [*index_ids, *parents * (name == SELECTIONS)], through)
            release.db.execute(f"create or replace temp table newly_locked as {query}")
            messages += _told(tables, name, "from newly_locked", "Locked")
            tables.extend(name, "newly_locked")
            if _is_one_large_file(tables, name):
                hints.append(f"{tables.target(name).name} is large. Move it into a folder {name}/, to lock quickly.")
    return tables.recovered + (messages or ["There is nothing new to lock."]) + hints


def _is_one_large_file(tables: FolderEdit, name: str) -> bool:
    count = scalar(tables.reading.db, f"select count(*) from {name}")
    return tables.target(name).parent == tables.folder and count > FULL_FILE


def _narrowed(query: str, name: str, index_ids: Sequence[str], through: date | None) -> str:
    owner, day, _ = TABLES[name]
    chosen = f"{owner} in ({', '.join(map(literal, index_ids))})" if index_ids else "true"
    return f"from ({query}) where {day} <= date '{through or date.max}' and {chosen}"


def unlock(folder: Path, index_id: str, since: date, options: ReadOptions) -> list[str]:
    with connect() as db, official_tables(db, folder, options) as tables:
        if index_id not in (known := _known_ids(tables)):
            raise unknown_index(index_id, known)
        messages = []
        for name, (owner, day, _) in TABLES.items():
            condition = f"{owner} = {literal(index_id)} and {day} >= date '{since}'"
            messages += _told(tables, name, f"from {name} where {condition}", "Removed")
            tables.remove(name, condition)
    if not messages:
        return [*tables.recovered, f"{index_id} has no official rows from {since} on. Nothing was removed."]
    return [*tables.recovered, *messages, "The next run computes those again."]


def _known_ids(tables: FolderEdit) -> list[str]:
    owners = dict.fromkeys(("index_definitions", "hedged_indexes", "derived_indexes"), "index_id")
    owners["parent_rules"] = "parent_id"
    for name in owners:
        create_table(tables.reading, input_tables()[name], name)
        for file in tables.files(name):
            tables.read(file, input_tables()[name], name)
    owners |= {name: table.owner for name, table in TABLES.items()}
    query = " union ".join(f"select {owner} from {name} where {owner} is not null" for name, owner in owners.items())
    shipped = (row["index_id"] for name in ("index_definitions", "hedged_indexes") for row in seed(name))
    return sorted({*column(tables.reading.db, query), *shipped})


def _told(tables: FolderEdit, name: str, query: str, verb: str) -> list[str]:
    owner, day, noun = TABLES[name]
    summary = f"""select {owner} as index_id, count(distinct {day}) as days, count(*) as rows, min({day}) as first,
        max({day}) as last from ({query}) group by 1 order by 1"""
    return [
        f"{verb} {counted(row['days'], noun)} of {row['index_id']}, {row['first']} to {row['last']}: "
        f"{counted(row['rows'], 'row')} of {name}."
        for row in records(tables.reading.db, summary)
    ]
