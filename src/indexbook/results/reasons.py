"""Why a review selects a security or not, in words. `explain` and the report share them."""

from typing import Any

from indexbook.common.terminal import percent
from indexbook.results.describing import COMPARISONS, listed, relative_threshold
from indexbook.results.rules import Rules, group_name

Row = dict[str, Any]

RULES = {
    "priority": "{ranks}. {The_top} are always selected.",
    "buffer": "{ranks}, outside {the_top} that are always selected. "
    "The buffer keeps it: it was a constituent, and ranks within {buffer}.",
    "fill": "{ranks}. After {the_top} and the constituents within {buffer}, "
    "it was among the best ranked left to fill {size}.",
    "below_cutoff": "{ranks}, outside {size}. It was not a constituent, so the buffer, "
    "which reaches {buffer}, does not apply.",
    "displaced_by_buffer": "{ranks}, within {size} but outside {the_top} that are always selected. "
    "Constituents within the buffer, up to {buffer}, took the rest.",
    "below_buffer": "{ranks}. A constituent must rank within the buffer, up to {buffer}, to stay.",
    "buffer_full": "{ranks}, within the buffer of {buffer}, but {the_top} and better ranked constituents "
    "filled {size}.",
    "kept": "This review only sets the weights again, and keeps its constituents.",
    "no_additions": "This review only sets the weights again. It adds no security.",
    "screened_out": "It is not eligible, since it fails a screen.",
    "excluded": "It is excluded from this index by a row of index_exclusions.",
    "missing_value": "It is not eligible, since it {lacks}.",
    "official": "This review is official: its weights are those of official_constituents.",
    "optimized": "The optimizer holds it in the portfolio of lowest forecast risk that meets the index's limits.",
    "not_optimal": "The portfolio of lowest forecast risk that meets the index's limits does not hold it.",
}
WITHOUT_A_BUFFER = {
    "priority": "{ranks}, within {size}.",
    "fill": "{ranks}, and was the best ranked left to fill {size}.",
    "below_cutoff": "{ranks}, outside {size}.",
    "below_buffer": "{ranks}, outside {size}.",
}


def selection_reason(rule: str, rules: Rules, review: Row, row: Row) -> str:
    ranks, within = f"It ranks {row['rank']} of {review['parent_count']}", rules.text("select_within", "universe")
    group = group_name(within, row["selection_group"] or "without one")
    scope = "" if within == "universe" else f" in the {rules.label(within)} {group}"
    if row["target_count"] is not None:
        if row["place"] != row["rank"] or scope:
            ranks += f", and {row['place']:g} among the eligible{scope}"
        top, buffer, size = f"the top {row['priority_rank']}", row["buffer_rank"], f"the {row['target_count']} places"
    else:
        target = row["target"] or 0
        ranks += f". With the eligible above it, it covers {percent(row['place'], 1)} of the parent's weight{scope}"
        top = f"those within {percent(target * (review['entry_limit'] or 0), 1)}"
        buffer, size = percent(target * (review["exit_limit"] or 0), 1), f"the coverage of {percent(target, 1)}"
    if rule == "priority" and rules.number("target_fraction") == 1:
        return f"{ranks}. The index takes every eligible member."
    lacks = f"has no {rules.label(rules.text('rank_by'))} to rank by"
    if not (row["tilt"] or 0) > 0:
        lacks = f"has no {rules.label(rules.text('tilt'))} above 0 to weight by"
    has_buffer = (review["entry_limit"], review["exit_limit"]) != (1, 1)
    wording = RULES[rule] if has_buffer else WITHOUT_A_BUFFER.get(rule, RULES[rule])
    return wording.format(ranks=ranks, the_top=top, The_top=top.capitalize(), buffer=buffer, size=size, lacks=lacks)


def figure(value: float, digits: int = 6) -> str:
    """Amounts of money are written out in full."""
    return f"{value:,.0f}" if 10 ** (digits - 1) <= abs(value) < 1e16 else f"{value:,.{digits}g}"


def screen_failures(rules: Rules, failures: list[Row]) -> list[str]:
    """From one security's rows of review_screens, in the order of their stages."""
    stages = {name: int(screen.get("stage", 1)) for name, screen in rules.rows("index_screens").items()}
    in_order = sorted(failures, key=lambda row: (stages.get(row["screen_id"], 1), row["screen_id"]))
    return [_failure(rules, row) for row in in_order]


def _failure(rules: Rules, row: Row) -> str:
    start = f"The screen {row['screen_id']}: its {rules.label(row['field'])}"
    held = " as a constituent" if row["was_constituent"] else ""
    screen = rules.rows("index_screens").get(row["screen_id"], {})
    is_relative = screen.get("basis", "value") != "value"
    if is_relative and row["threshold"] is None and (row["value"] is not None or screen["if_missing"] == "pass"):
        return f"{start} has nothing to be compared with, since no member is left to set the threshold. So all fail."
    has_threshold = row["threshold"] is not None and row["operator"] in COMPARISONS
    asked = f"must be {COMPARISONS[row['operator']]} {figure(row['threshold'])}" if has_threshold else ""
    if asked and is_relative:
        words = relative_threshold(rules, screen, "member_value" if held and "member_value" in screen else "value")
        asked += f" to be among {words}" if screen["basis"] == "rank" else f", which is {words}"
    if row["value"] is None and row["text_value"] is None:
        return f"{start} is missing." + f" It {asked}." * bool(asked)
    if row["value"] is not None:
        return f"{start} is {figure(row['value'])}, and{held} {asked}."
    groups = listed((group_name(row["field"], group) for group in row["listed_values"].split("|")), "or")
    must = "must be" if row["operator"] == "in" else "must not be"
    return f"{start} is {group_name(row['field'], row['text_value'])}, and {must} {groups}."
