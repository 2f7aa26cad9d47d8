"""Finding the index, review and security that a user names in a release."""

import difflib
from typing import Any

from indexbook.common.database import column
from indexbook.common.errors import Refusal, shown
from indexbook.reading.declarations import simplified
from indexbook.results.describing import Section, describe_unreviewed
from indexbook.results.describing_parents import methodology
from indexbook.results.release import Release

SUGGESTIONS = 8


def unknown_index(index_id: str, known: list[str], kind: str = "") -> Refusal:
    near = difflib.get_close_matches(index_id.lower(), known, n=1)
    hint = f" Did you mean {near[0]}?" if near else ""
    return Refusal(f"There is no index {shown(index_id)}{kind}.{hint} There are:", known)


def describe_index(release: Release, index_id: str, *, must_exist: bool = True) -> tuple[str, list[Section]] | None:
    """The name and methodology of an index, template, parent or hedged index."""
    known = []
    if (rules := release.rules(index_id)).tables:
        return rules.text("name"), methodology(rules)
    if release.has("indexes"):
        for index in release.rows("from indexes where index_id = ?", index_id):
            return index["name"], describe_unreviewed(index)
        known = column(release.db, "select index_id from indexes union select index_id from index_rules order by 1")
    if must_exist:
        raise unknown_index(index_id, known)
    return None


def find_index(release: Release, index_id: str) -> dict[str, Any]:
    indexes = (
        {row["index_id"]: row for row in release.rows("from indexes order by 1")} if release.has("indexes") else {}
    )
    if index_id not in indexes:
        raise unknown_index(index_id, list(indexes))
    return indexes[index_id]


def find_holder(release: Release, index_id: str) -> str:
    """Whose holdings and reviews stand behind an index. A hedged or a derived one has those of its underlying."""
    find_index(release, index_id)
    underlying = dict(release.db.execute("select index_id, underlying_index_id from indexes").fetchall())
    while underlying.get(index_id):
        index_id = underlying[index_id]
    return index_id


def find_review(release: Release, index_id: str, day: str | None) -> dict[str, Any]:
    """The review with its index's settings. A hedged or a derived index has the reviews of its underlying."""
    if not release.has("reviews") and not release.has("parent_reviews"):
        raise Refusal("This release has no index reviews.")
    reviewed = release.rows("""
        select own.index_id, coalesce(under.underlying_index_id, own.underlying_index_id, own.index_id) as reviewed_id
        from indexes as own left join indexes as under on own.underlying_index_id = under.index_id
        where reviewed_id in (select reviews.index_id from reviews) order by own.index_id""")
    ids = {row["index_id"]: row["reviewed_id"] for row in reviewed}
    if index_id not in ids:
        built = column(release.db, "select distinct parent_id from parent_reviews order by 1")
        raise unknown_index(index_id, [*ids, *built], " with reviews")
    query = "from reviews join indexes using (index_id) where index_id = ? order by review_date"
    return _review_on(release, day, index_id, release.rows(query, ids[index_id]))


def find_parent_review(release: Release, parent_id: str, day: str | None) -> dict[str, Any]:
    query = """
        select *, lead(review_date) over (order by review_date) as next_review_date
        from (
            select distinct parent_id, review_date, data_date, status, is_official from parent_reviews
            where parent_id = ?
        )
        order by review_date"""
    if not (reviews := release.rows(query, parent_id)):
        raise Refusal(f"{parent_id} has had no review. The finding parent_skipped says why.")
    return _review_on(release, day, parent_id, reviews)


def left_out(release: Release, index_id: str) -> str:
    """A sentence to add where something is not found in a release that does not go all the way back."""
    start = release.manifest.get("starts", {}).get(index_id)
    return f" The run had --since, so what came before {start} is left out." if start else ""


def _review_on(release: Release, day: str | None, index_id: str, reviews: list[dict[str, Any]]) -> dict[str, Any]:
    matches = [row for row in reviews if day in (None, str(row["review_date"]), str(row["review_date"])[:7])]
    if not matches:
        dates = ", ".join(str(row["review_date"]) for row in reviews)
        raise Refusal(
            f"{index_id} has no review on {shown(day)}. Its reviews are on {dates}.{left_out(release, index_id)}"
        )
    return matches[-1]


def ids_of(release: Release, security: dict[str, Any]) -> list[str]:
    """Every id that it has had."""
    query = """
        with recursive ids (id) as (
            select ?
            union
            select unnest([security_id, later_security_id]) from securities
            join ids on later_security_id is not null and id in (security_id, later_security_id)
        )
        from ids"""
    return column(release.db, query, [security["security_id"]])


def find_security(release: Release, text: str) -> dict[str, Any]:
    """By id, or else by a name or a part of one that fits a single security."""
    if exact := release.rows("from securities where security_id = ?", text):
        return exact[0]
    rows = release.rows("select security_id, name from securities order by name, security_id")
    spellings = {row["security_id"]: (simplified(row["security_id"]), simplified(row["name"])) for row in rows}
    wanted = simplified(text)
    matches = [row for row in rows if wanted in spellings[row["security_id"]]]
    matches = matches or [row for row in rows if wanted and wanted in spellings[row["security_id"]][1]]
    if len(matches) == 1:
        return find_security(release, matches[0]["security_id"])
    if matches:
        headline = f"{shown(text)} fits {len(matches):,} securities. Give the id of one:"
    else:
        # A misspelt word is also near to the names that start with it.
        by_spelling: dict[str, list[dict[str, Any]]] = {}
        for row in rows:
            security_id, name = spellings[row["security_id"]]
            for spelling in {security_id, name, name[: len(wanted)]}:
                by_spelling.setdefault(spelling, []).append(row)
        near = difflib.get_close_matches(wanted, by_spelling, n=SUGGESTIONS)
        matches = list({row["security_id"]: row for spelling in near for row in by_spelling[spelling]}.values())
        headline = f"There is no security {shown(text)}." + (" Did you mean one of these?" if matches else "")
    raise Refusal(headline, [f"{row['security_id']}  {row['name']}" for row in matches[:SUGGESTIONS]])
