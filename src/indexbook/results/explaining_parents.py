"""`indexbook explain` for a parent: one row of parent_reviews, or a security's spells in a supplied list."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from indexbook.common.errors import Refusal
from indexbook.common.terminal import percent, say, table
from indexbook.results.describing import listed, share
from indexbook.results.describing_parents import FLOORS, floors_of, has_size, reach
from indexbook.results.lookup import find_parent_review, ids_of
from indexbook.results.release import Release
from indexbook.results.rules import Rules

Row = dict[str, Any]
ROUNDS = {
    "priority": "It is selected in the first round, which takes those within {entry}.",
    "buffer": "It is outside {entry}, and the buffer keeps it: {it} is a current member within {exit}.",
    "fill": "After {entry} and the current members within {exit}, it was among the largest left to fill the target.",
    "below_cutoff": "Larger ones filled the target.",
    "displaced_by_buffer": "It is outside {entry}, and smaller current members within {exit} kept the places left.",
    "below_buffer": "Larger ones filled the target, and the buffer keeps a current member only within {exit}.",
    "buffer_full": "It is within the buffer, which reaches {exit}, but larger ones had already filled the target.",
}
# The rows of parent_reviews, each with what its reason needs to know of the others in its group.
STANDINGS = """
    select
        *,
        max(rank) over peers as last_rank,
        max(rank) filter (where is_selected) over peers as last_selected_rank,
        bool_or(is_current_member) over unit as is_current_unit,
        list(security_id) filter (where rank is not null) over unit as unit_ids
    from parent_reviews
    window
        peers as (partition by parent_id, review_date, selection_group),
        unit as (partition by parent_id, review_date, selection_group, rank)"""


def print_security(security: Row) -> None:
    say(f"{security['name']} ({security['security_id']}), {security['sector_name']}, {security['country']}", "bold")


def print_parent_explanation(release: Release, rules: Rules, security: Row, day: str | None) -> None:
    review = find_parent_review(release, rules.index_id, day)
    print_security(security)
    status = " (pro forma)" if review["status"] == "pro_forma" else ""
    say(f"{rules.text('name')} ({rules.index_id}), review of {review['review_date']}{status}\n")
    ids = ids_of(release, security)
    query = f"from ({STANDINGS}) where parent_id = ? and list_contains(?, security_id) order by review_date"
    history, spells = release.rows(query, rules.index_id, ids), _spells(release, rules.index_id, ids)
    row = next((row for row in history if row["review_date"] == review["review_date"]), None)
    was_member = any(start < review["review_date"] <= end for start, end in spells)
    if row and row["is_member"]:
        say(f"In the parent: {'kept' if was_member else 'added at this review'}.", "bold green")
    else:
        how = "deleted at this review" if was_member else "no candidate" if not row else "not selected"
        say(f"Out of the parent: {'taken away' if row and row['is_selected'] else how}.", "bold red")
    if review["is_official"]:
        lists = "lists" if row and row["is_selected"] else "does not list"
        say(f"This review is official, and official_parent_selections {lists} it.")
    if row and row["is_selected"] and not row["is_member"]:
        say(f"It is selected, but {rules.text('less_parent_id')} selects it too, and that selection is taken away.")
    if row and row["selection_group"]:
        lead = "On today's data: " * review["is_official"]
        say(lead + " ".join(standing(rules, row)))
        _figures(rules, row)
    elif review["data_date"]:
        say("On today's data it would be no candidate. " * bool(row) + _obstacle(release, rules, review, security, ids))
        _nearest_candidacy(history, review)
    for _, end in spells:
        if review["review_date"] < end < (review["next_review_date"] or date.max):
            cause = f"left {source}" if (source := rules.text("source_parent_id")) else "had no float shares left"
            say(f"\nIt left the parent on {end}: it {'merged or delisted' if end == security['exit_date'] else cause}.")


def print_membership(release: Release, parent: Row, security: Row) -> None:
    """A supplied parent has no reviews, so its whole list answers."""
    if not release.has("parent_members"):
        raise Refusal("This release is from an earlier version, and does not list a parent's members. Run again.")
    print_security(security)
    say(f"{parent['name']} ({parent['index_id']}), a supplied parent\n")
    ids = ids_of(release, security)
    spells = _spells(release, parent["index_id"], ids)
    query = "from parent_weights where parent_id = ? and list_contains(?, security_id)"
    if spells and spells[-1][1] == date.max:
        weights = [
            f" at {percent(row['weight'], 3)} on {row['date']}" for row in release.rows(query, parent["index_id"], ids)
        ]
        say(f"In the parent{''.join(weights[:1])}.", "bold green")
    else:
        say(f"Out of the parent{'' if spells else ': it has never been a member'}.", "bold red")
    for start, end in spells:
        say(f"It has been a member since {start}." if end == date.max else f"It was a member from {start} to {end}.")
    if security["exit_date"]:
        say(f"It merged or delisted on {security['exit_date']}.")
    say("This parent has no reviews: a member is listed in parent_constituents, and has a price and a share count.")


def _spells(release: Release, parent_id: str, ids: list[str]) -> list[tuple[date, date]]:
    """A change of id does not end one."""
    spells: list[tuple[date, date]] = []
    query = "from parent_members where parent_id = ? and list_contains(?, security_id) order by start_date"
    for row in release.rows(query, parent_id, ids):
        start = spells.pop()[0] if spells and spells[-1][1] == row["start_date"] else row["start_date"]
        spells.append((start, row["end_date"] or date.max))
    return spells


def standing(rules: Rules, row: Row) -> Iterator[str]:
    """Why a candidate is selected or not, from its row of STANDINGS."""
    if row["is_halted"]:
        yield "It is halted: as a current member with no recent close, it is spared the floors."
    if not row["is_eligible"]:
        yield f"It is not eligible, since it fails {listed(row['failed_floors'].split())}."
        return
    units = "companies" if rules.text("rank_by") == "issuer_value" else "securities"
    where = f" in {row['selection_group']}" if rules.text("select_within") == "country" else ""
    yield f"By size it ranks {row['rank']:,} of the {row['last_rank']:,} eligible {units}{where}."
    if others := sorted(set(row["unit_ids"]) - {row["security_id"]}):
        yield f"It is ranked and selected as one with {listed(others)}, of the same company."
    if not has_size(rules):
        yield "The rules take every eligible security."
        return
    if rules.text("target_coverage"):
        yield (
            f"With those above it, it covers {percent(row['place'])} of their float market value, "
            f"against a target of {share(row['target'])}."
        )
    else:
        yield f"The target is {row['target']:,.0f}."
    # Beside an official review, the table has the round only of what both that review and the rules select.
    if not row["is_official"] or row["selection_reason"] in ROUNDS:
        outcome = row["selection_reason"] or _why_not(rules, row)
        limits = {name: reach(rules, row["target"], f"{name}_limit") for name in ("entry", "exit")}
        if outcome == "below_buffer" and rules.number("exit_limit") == 1:
            outcome = "below_cutoff"
        yield ROUNDS[outcome].format(it="it" if row["is_current_member"] else "its company", **limits)
    elif row["is_selected"]:
        yield "The rules would not select it."


def _why_not(rules: Rules, row: Row) -> str:
    if row["is_current_unit"]:
        is_within = round(row["place"] - row["target"] * float(rules.text("exit_limit")), 10) <= 0
        return "buffer_full" if is_within else "below_buffer"
    is_passed_over = (row["last_selected_rank"] or 0) > row["rank"]
    return "displaced_by_buffer" if is_passed_over else "below_cutoff"


def _figures(rules: Rules, row: Row) -> None:
    relief = float(rules.text("member_relief")) if row["is_current_member"] else 1
    lines = [
        (_title(rules, name), "missing" if row[name] is None else f"{rules.base_currency} {row[name]:,.0f}", "", note)
        for name in ("issuer_value", "market_value")
        for note in ["ranks it" * (name == rules.text("rank_by"))]
    ]
    for name, minimum in floors_of(rules).items():
        floor, value = FLOORS[name], row[FLOORS[name].descriptor]
        outcome = "spared" if row["is_halted"] else "fails" if name in (row["failed_floors"] or "").split() else "meets"
        figure = "missing" if value is None else floor.figure(value, rules)
        lines.append(
            (_title(rules, floor.descriptor), figure, floor.figure(minimum * relief, rules), f"{outcome} {name}")
        )
    say(f"\nIts figures on {row['data_date']}", "bold")
    table(["", ">Value", ">Floor", ""], lines)
    if relief != 1 and floors_of(rules):
        say(f"As a current member, it has to meet only {share(relief)} of a newcomer's floors.")


def _title(rules: Rules, descriptor: str) -> str:
    return (rules.descriptor(descriptor) or {}).get("name", descriptor)


def _obstacle(release: Release, rules: Rules, review: Row, security: Row, ids: list[str]) -> str:
    """A release has no prices, so a lack of them is what is left when nothing else stands in the way."""
    day, source, countries = review["review_date"], rules.text("source_parent_id"), rules.text("countries").split()
    if security["exit_date"] and security["exit_date"] <= day:
        return f"It merged or delisted on {security['exit_date']}."
    # Another parent's review may know its country as it was then.
    query = "select country from parent_reviews where data_date = ? and list_contains(?, security_id) and country > ''"
    then = release.rows(query, review["data_date"], ids)
    if countries and (country := (then or [security])[0]["country"]) not in countries:
        return f"Its country, {country}, is not among the parent's: {listed(countries)}."
    if source and not any(start <= day < end for start, end in _spells(release, source, ids)):
        return f"It is not a member of {source}, which the parent chooses from."
    causes = [
        f"it had no close in the {rules.variable('parent_recent_close_days')} days up to {review['data_date']} "
        f"({rules.variable('parent_halt_days')} for a current member)",
        "it had no share count to give it a market value",
        *["it was then in another country"] * bool(countries and not then),
        *[f"its row in {source} ends by the review"] * bool(source and review["status"] == "pro_forma"),
    ]
    return f"Either {', or '.join(causes)}."


def _nearest_candidacy(history: list[Row], review: Row) -> None:
    days = [row["review_date"] for row in history if row["selection_group"]]
    if earlier := [day for day in days if day < review["review_date"]]:
        say(f"It was last a candidate at the review of {earlier[-1]}.")
    elif days:
        say(f"It first became a candidate at the review of {days[0]}.")
