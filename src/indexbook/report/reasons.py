"""Adds to a query's rows why each security is in or out, in the sentences of `indexbook explain`."""

from typing import Any

from indexbook.results.describing_parents import FLOORS, floors_of
from indexbook.results.explaining_parents import STANDINGS, standing
from indexbook.results.optimizing import optimizer_reason
from indexbook.results.reasons import RULES, screen_failures, selection_reason
from indexbook.results.release import Release
from indexbook.results.rules import Rules

Row = dict[str, Any]

INDEX_FACTS = """
    with
    wanted as materialized (select *, row_number() over () as position from ({query})),
    explained as (
        select
            index_id, review_date, security_id, rank, place, target, priority_rank, target_count, buffer_rank,
            selection_group, tilt
        from review_explanations semi join wanted using (index_id, review_date, security_id)
    ),
    sizes as (
        select index_id, review_date, parent_count, entry_limit, exit_limit from reviews join indexes using (index_id)
    ),
    screens as (
        select index_id, review_date, security_id, list(review_screens) as failures
        from review_screens semi join wanted using (index_id, review_date, security_id)
        group by all
    )
    select
        wanted.* exclude (position),
        if(explained.rank is null, null, explained) as explained,
        sizes as review,
        if(optimized.reason is null, null, optimized) as optimized,
        failures
    from wanted
    join sizes using (index_id, review_date)
    left join explained using (index_id, review_date, security_id)
    left join min_vol_explanations as optimized using (index_id, review_date, security_id)
    left join screens using (index_id, review_date, security_id)
    order by position"""
PARENT_FACTS = f"""
    select wanted.* exclude (position), if(standings.selection_group is null, null, standings) as candidate
    from (select *, row_number() over () as position from ({{query}})) as wanted
    left join ({STANDINGS}) as standings using (parent_id, review_date, security_id)
    order by position"""

# For a security that has no rank at a review: it is outside the parent, or the index's `detail` is `latest`.
WITHOUT_A_RANK = {
    "not_in_parent": "It is no longer a member of the parent.",
    "priority": "It ranks high enough to be selected.",
    "buffer": "The buffer keeps it.",
    "fill": "It was among the best ranked left to fill the index.",
    "below_buffer": "It ranks too low to stay.",
    "buffer_full": "Better ranked securities filled the index.",
    "missing_value": "It lacks a value that the index ranks or weights by.",
}


def with_index_reasons(release: Release, rules: dict[str, Rules], query: str) -> list[Row]:
    """The query has the columns index_id, review_date, security_id and rule."""
    rows = release.rows(INDEX_FACTS.format(query=query))
    for row in rows:
        facts = [row.pop(name) for name in ("review", "explained", "optimized", "failures")]
        row["why"] = _index_reason(row.pop("rule"), rules[row["index_id"]], *facts)
    return rows


def _index_reason(
    rule: str, rules: Rules, review: Row, explained: Row | None, optimized: Row | None, failures: list[Row] | None
) -> str:
    if rule == "screened_out" and failures:
        return " ".join(screen_failures(rules, failures))
    if rule in ("optimized", "not_optimal") and optimized:
        return optimizer_reason(optimized)
    if explained and rule in RULES:
        return selection_reason(rule, rules, review, explained)
    return WITHOUT_A_RANK.get(rule) or RULES[rule]


def with_parent_reasons(release: Release, rules: dict[str, Rules], query: str) -> list[Row]:
    """The query has the columns parent_id, review_date and security_id."""
    rows = release.rows(PARENT_FACTS.format(query=query))
    for row in rows:
        row["why"] = _parent_reason(rules[row["parent_id"]], row.pop("candidate"), row.pop("is_official"))
    return rows


def _parent_reason(rules: Rules, candidate: Row | None, is_official: bool) -> str:
    if is_official:
        return "This review is official: its members are those of official_parent_selections."
    if not candidate:
        return "It is no longer a candidate. The command indexbook explain gives the cause."
    if candidate["is_selected"] and not candidate["is_member"]:
        return f"It is selected, but {rules.text('less_parent_id')} selects it too, so it is left out."
    if not candidate["is_eligible"]:
        return " ".join(_failed_floor(rules, candidate, name) for name in candidate["failed_floors"].split())
    return " ".join(standing(rules, candidate))


def _failed_floor(rules: Rules, candidate: Row, name: str) -> str:
    floor = FLOORS[name]
    relief = float(rules.text("member_relief")) if candidate["is_current_member"] else 1
    value, least = candidate[floor.descriptor], floor.figure(floors_of(rules)[name] * relief, rules)
    figure = "missing" if value is None else floor.figure(value, rules)
    return f"Its {rules.label(floor.descriptor)} is {figure}, and must be at least {least}."
