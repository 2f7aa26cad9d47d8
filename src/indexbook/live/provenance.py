"""Whether a release was built from the files that a data folder has now."""

from collections import defaultdict
from pathlib import Path

from indexbook.common.business_days import on_business_day
from indexbook.common.database import scalar
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.editing.folder import FolderEdit
from indexbook.live.official_tables import SELECTIONS, TABLES
from indexbook.reading.discovery import InputFile, entries_by_table, find_files
from indexbook.results.release import Release

# Rows of the folder that the release does not show, and official reviews of the release that the folder lacks.
# A run with `since` shows no review before an index's start.
DISAGREEMENTS = """
    with stated as (
        select index_id, review_date, security_id, index_shares,
            weight / sum(weight) over review as weight,
            coalesce(uncapped_weight, weight) / sum(coalesce(uncapped_weight, weight)) over review as uncapped_weight,
            count(weight) over review < count(*) over review as has_blank_weights
        from (
            select distinct * exclude (source_file, source_line) replace ({review_day} as review_date)
            from official_constituents
        ) as stated
        semi join indexes using (index_id)
        where not exists (from indexes where index_id = stated.index_id and built_from > stated.review_date)
        window review as (partition by index_id, review_date)
    ),
    last as (select max(date) as day from index_levels)
    select count(*) from (
        select index_id from stated
        left join review_constituents as built using (index_id, review_date, security_id)
        where review_date <= (from last) and not has_blank_weights and not coalesce(
            abs(stated.weight - built.weight) + abs(stated.uncapped_weight - built.uncapped_weight) < 1e-10, false)
        union all
        select index_id from stated
        left join review_changes as built using (index_id, review_date, security_id)
        where review_date <= (from last) and stated.index_shares is not null
            and not coalesce(abs(stated.index_shares - built.index_shares) <= 1e-10 * stated.index_shares, false)
        union all
        select index_id from review_constituents anti join stated using (index_id, review_date, security_id)
        where selection_reason = 'official'
        union all
        select index_id from official_levels as stated
        left join index_levels as built using (index_id, date, return_type, currency)
        where date <= (from last) and isodow(date) <= 5 and index_id in (select index_id from indexes)
            and not coalesce(abs(stated.level - built.level) <= 1e-10 * built.level, false)
    )"""
# The same for the selections of built parents.
PARENT_DISAGREEMENTS = """
    with stated as (
        select parent_id, {review_day} as review_date, coalesce(last_id, security_id) as last_id
        from official_parent_selections semi join parent_definitions using (parent_id)
        left join last_ids using (security_id)
    ),
    built as (from parent_reviews join last_ids using (security_id) where is_selected)
    select count(*) from (
        select parent_id from stated anti join built using (parent_id, review_date, last_id)
        where review_date <= (select max(date) from index_levels)
            and not exists (from indexes where index_id = stated.parent_id and built_from > stated.review_date)
        union all
        select parent_id from built anti join stated using (parent_id, review_date, last_id)
        where is_official or (parent_id, review_date) in (select (parent_id, review_date) from stated)
    )"""
REVIEW_DAY = on_business_day("review_date")


def check_provenance(release: Release, out: OutputFolder, tables: FolderEdit) -> None:
    """Only the official tables may have changed since, and only by rows that the release agrees with."""
    built: dict[str, list[str]] = defaultdict(list)
    for entry in release.manifest["inputs"]:
        built[entry["table"]].append(entry["sha256"])
    folders = _folders(release, out, tables.folder)
    present = find_files(tables.reading, folders)
    changed = [name for name in sorted({*built, *present}) if sorted(built[name]) != _digests(present.get(name, []))]
    for folder in folders:
        if folder != tables.folder.resolve() and (held := TABLES.keys() & entries_by_table(folder).keys()):
            raise Refusal(f"Nothing was changed: the run takes {min(held)} from {folder}. Lock into that folder.")
    if (TABLES.keys() - {SELECTIONS}) & set(changed) and not scalar(
        release.db, DISAGREEMENTS.format(review_day=REVIEW_DAY)
    ):
        changed = [name for name in changed if name not in TABLES or name == SELECTIONS]
    if SELECTIONS in changed and not (
        release.has("parent_definitions") and scalar(release.db, PARENT_DISAGREEMENTS.format(review_day=REVIEW_DAY))
    ):
        changed.remove(SELECTIONS)
    if changed:
        raise Refusal(
            f"Nothing was changed: the release in {out.root} was built from other files than those in "
            f"{tables.folder} now. These tables differ: {', '.join(changed)}. Run again, check the result, and lock it."
        )


def _digests(files: list[InputFile]) -> list[str]:
    return sorted(file.digest() for file in files)


def _folders(release: Release, out: OutputFolder, folder: Path) -> list[Path]:
    """The run's folders. One that is not among them stands for the only one, or for the one of its name."""
    folder = folder.resolve()
    folders = [(out.root.resolve() / path).resolve() for path in release.manifest.get("folders", [folder])]
    if folder not in folders:
        folders = [folder if len(folders) == 1 or path.name == folder.name else path for path in folders]
    if folder not in folders or not all(path.is_dir() for path in folders):
        raise Refusal(
            f"Nothing was changed: the release in {out.root} was built from other files, in "
            f"{' and '.join(map(str, folders))}. Run again with {folder} among the folders."
        )
    return folders
