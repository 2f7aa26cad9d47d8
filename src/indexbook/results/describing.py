"""`indexbook describe`: an index's resolved rules, as a short methodology."""

import calendar
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from indexbook.results.describing_descriptors import meaning
from indexbook.results.rules import Cells, Rules, group_name

Section = tuple[str, list[str]]
COMPARISONS = {"at_least": "at least", "above": "above", "at_most": "at most", "below": "below"}
BOUNDS = {"min_weight": "at least", "max_weight": "at most"}
STYLES = ("size", "value", "quality", "momentum")
MOST_EXCLUSIONS = 10


def describe(rules: Rules) -> list[Section]:
    """Each step that the index has, with its sentences."""
    method = rules.text("method")
    steps = {"Overview": _overview, "Calendar": calendar_sentences, "Descriptors": _descriptors}
    steps |= {"Score": _score, "Screens": _screens}
    if method == "given":
        steps = {"Overview": _overview}
    elif method == "min_vol":
        steps |= {"Optimization": _optimization}
    else:
        steps |= {"Selection": _selection, "Weights": _weights, "Limits": _limits}
    sections = [(title, list(step(rules))) for title, step in (steps | {"Exclusions": _exclusions}).items()]
    return [(title, sentences) for title, sentences in sections if sentences]


def describe_unreviewed(index: dict[str, Any]) -> list[Section]:
    """A parent or a hedged index, from its row of the table indexes."""
    if index["method"] == "parent":
        return [("Overview", ["A parent: it holds each of its members at its float market value."])]
    sentence = (
        f"It holds {index['underlying_index_id']}, and at each month end sells {share(index['hedge_ratio'])} of "
        f"each foreign currency one month forward against {index['currency']}."
    )
    return [("Overview", [sentence])]


def share(fraction: float | str) -> str:
    return f"{100 * float(fraction):.6g}%"


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def _words(cell: str) -> list[str]:
    return [] if cell == "none" else re.findall(r"[^\s,;|]+", cell)


def _overview(rules: Rules) -> Iterator[str]:
    parent = rules.text("parent_id")
    if rules.text("method") == "given":
        yield "It holds what official_constituents lists, and has no reviews of its own."
        if parent:
            yield f"It is compared with {parent}."
    else:
        yield f"It selects from the parent {parent}." if parent else "It has no parent. An index based on it names one."
    base = f", based on {rules.text('based_on')}" if rules.text("based_on") else ""
    yield f"Its method is {rules.text('method')}{base}. It starts at {rules.number('base_value'):,g}."
    if rules.text("enabled") == "false":
        yield "It is not enabled, so it is not built."


def _schedule(rules: Rules) -> Iterator[str]:
    if rules.text("review_months").lower() == "listed":
        yield "It has no scheduled reviews, apart from any that are listed by date."
        return
    full, reweight = (
        sorted({int(float(word)) for word in _words(rules.text(name))}) for name in ("review_months", "reweight_months")
    )
    which = rules.text("review_day")
    day = "last business day" if which == "last" else f"{which.split('_')[0]} {which.split('_')[1].capitalize()}"
    months = "every month" if len(full) == 12 else listed(calendar.month_name[month] for month in full)
    yield f"It is reviewed at the close of the {day} of {months}."
    if others := [calendar.month_name[month] for month in reweight if month not in full]:
        yield f"On that day of {listed(others)} it keeps its constituents, and sets their weights again."


def calendar_sentences(rules: Rules) -> Iterator[str]:
    if not rules.text("review_months"):
        return
    yield from _schedule(rules)
    if rules.text("extra_reviews") == "parent_changes":
        yield "It also has a full review at each close at which its parent's members change."
    lag = int(rules.text("data_lag_months"))
    yield f"Data is taken up to the last business day of the month {'before' if lag == 1 else f'{lag} months earlier'}."
    if days := int(rules.text("weights_lag_days", "0")):
        yield f"Weights are set at the prices of {days} business day{'s' * (days > 1)} earlier, and drift until then."
    if holidays := rules.text("calendar_id"):
        yield f"A review or data date that is a holiday of {holidays} moves back to the business day before."
        if rules.text("review_day").startswith("first_"):
            yield "If that would take the review into the month before, it moves forward instead."
    if first := rules.text("first_review_date"):
        yield f"Its first review is the first {'' if rules.is_parent else 'full '}one on or after {first}."
    for month, row in rules.rows("review_dates").items():
        data = f", with data up to {row['data_date']}" if "data_date" in row else ""
        weights = f", at the prices of {row['weights_date']}" if "weights_date" in row else ""
        if row["kind"] == "cancelled":
            yield f"The review of {month[:7]} is cancelled."
        else:
            yield f"It has a {row['kind']} review on {row['review_date']}{data}{weights}."


def _descriptors(rules: Rules) -> Iterator[str]:
    for descriptor, cells in rules.rows("descriptors").items():
        if words := meaning(descriptor, cells, rules.money):
            name = descriptor if cells["name"] == descriptor else f"{cells['name']} ({descriptor})"
            yield f"{name} is {words}."


def transform_sentence(rules: Rules) -> str | None:
    if rules.text("score_transform") == "rank":
        return "Each value is first replaced by its rank in the parent, so one outlier cannot flatten the rest."
    if rules.text("score_transform") == "trim":
        tail = 100 * rules.variable("trim_fraction")
        return f"Values are first clipped to percentiles {tail:g} and {100 - tail:g} of the parent, to limit outliers."
    return None


def _score(rules: Rules) -> Iterator[str]:
    ranks_by_score = rules.text("rank_by", "score") == "score" and rules.number("target_fraction") != 1
    if not (ranks_by_score or rules.text("tilt") == "score" or rules.rows("score_terms")):
        return
    peers = [rules.label(word) for word in _words(rules.text("peer_groups"))]
    again = f", and again within each {listed(peers)}" if peers else ""
    yield f"Each descriptor is standardized across the whole parent{again}, and winsorized."
    if transform := transform_sentence(rules):
        yield transform
    if factors := sorted(rules.rows("factor_weights").items(), key=lambda item: -float(item[1]["weight"])):
        parts = [f"{share(row['weight'])} {name}" for name, row in factors if float(row["weight"])]
        yield f"The composite is {listed(parts)}."
    elif rules.rows("score_terms"):
        yield "The composite is the weighted mean of these terms:"
        yield from (f"- {_term(rules, row)}" for row in rules.rows("score_terms").values())
    if groups := [rules.label(word) for word in _words(rules.text("rescore_within"))]:
        yield f"The composite is standardized again within each {listed(groups)}."
    regions = defaultdict(list)
    for country, row in sorted(rules.rows("index_regions").items(), key=lambda item: item[0] == "*"):
        regions[row["region"]].append("and every other country" if country == "*" else country)
    if regions:
        named = (f"{name} ({' '.join(codes).removeprefix('and ')})" for name, codes in regions.items())
        yield f"Its regions are {'; '.join(named)}."


def _term(rules: Rules, row: Cells) -> str:
    scope = f" for the sector group {row['sector_group']}" if "sector_group" in row else ""
    if not float(row["weight"]):
        return f"{rules.label(row['descriptor'])} does not count{scope}."
    missing = "is skipped" if row["if_missing"] == "skip" else "takes the mean"
    better = f"{_best(rules, row['descriptor'])}er is better"
    return f"{rules.label(row['descriptor'])}, weight {float(row['weight']):g}{scope}: {better}. A gap {missing}."


def _best(rules: Rules, descriptor: str) -> str:
    return "low" if (rules.descriptor(descriptor) or {}).get("sign") == "-1" else "high"


def _stage(screen: Cells) -> int:
    return int(screen.get("stage", 1))


def relative_threshold(rules: Rules, row: Cells, cell: str) -> str:
    """A threshold that depends on the other members: a mean, a percentile, or for a rank those that pass."""
    is_later = any(_stage(other) < _stage(row) for other in rules.rows("index_screens").values())
    members = "the members that pass the earlier stages" if is_later else "the parent's members"
    number = float(row[cell])
    if row["basis"] == "rank":
        return f"the {number:,.0f} {'highest' if row['operator'] == 'at_least' else 'lowest'} of {members}"
    if row["basis"] == "percentile":
        return f"percentile {100 * number:g} of {members}"
    return f"{number:g} times " + (f"the weighted mean of {members}" if is_later else "the parent's weighted mean")


def _screen_test(rules: Rules, row: Cells, cell: str = "value") -> str:
    """What a screen asks of its field."""
    if row["operator"] == "present":
        return "have a value"
    if row["operator"] in ("in", "not_in"):
        groups = [group_name(row["field"], group) for group in row[cell].split("|") if group.strip()]
        return f"{'be' if row['operator'] == 'in' else 'not be'} {listed(groups, 'or')}"
    if row["basis"] == "rank":
        return f"be among {relative_threshold(rules, row, cell)}"
    threshold = f"{float(row[cell]):,.10g}" if row["basis"] == "value" else relative_threshold(rules, row, cell)
    return f"be {COMPARISONS[row['operator']]} {threshold}"


def _screens(rules: Rules) -> Iterator[str]:
    screens = rules.rows("index_screens")
    if is_staged := len(set(map(_stage, screens.values()))) > 1:
        yield "The screens narrow the field in stages, and a member must pass them all."
    for name, row in sorted(screens.items(), key=lambda item: _stage(item[1])):
        held = (
            f" For a constituent it must {_screen_test(rules, row, 'member_value')}." if "member_value" in row else ""
        )
        gap = "" if row["operator"] == "present" else f" A gap {'passes' if row['if_missing'] == 'pass' else 'fails'}."
        stage = f"Stage {_stage(row)}, " * is_staged
        yield f"{stage}{name}: {rules.label(row['field'])} must {_screen_test(rules, row)}.{held}{gap}"
    if any(row["basis"] == "rank" for row in screens.values()):
        yield "All that tie for the last place of a count pass."


def _selection(rules: Rules) -> Iterator[str]:
    within, rank_by = rules.text("select_within", "universe"), rules.text("rank_by", "score")
    if rules.number("target_fraction") == 1:
        yield "It takes every eligible member."
        return
    if count := rules.text("target_count"):
        size = f"{count} of the eligible members"
    elif fraction := rules.text("target_fraction"):
        size = f"{share(fraction)} of the eligible members"
    elif coverage := rules.text("target_coverage"):
        size = f"eligible members until they cover {share(coverage)} of the parent's weight"
    else:
        yield "It has no size. An index based on it gives one."
        return
    order = "highest composite" if rank_by == "score" else f"{_best(rules, rank_by)}est {rules.label(rank_by)}"
    yield f"{'It' if within == 'universe' else f'In each {rules.label(within)} it'} takes {size}, {order} first."
    buffer = rules.number("selection_buffer") or 0
    entry, leave = rules.text("entry_limit", str(1 - buffer)), rules.text("exit_limit", str(1 + buffer))
    if (float(entry), float(leave)) != (1, 1):
        yield (
            f"Those within {share(entry)} of that size come first, then current constituents within {share(leave)} "
            "of it, then the rest."
        )


def _weights(rules: Rules) -> Iterator[str]:
    tilt, power = rules.text("tilt"), rules.number("tilt_power")
    base = {
        "equal": "Each issuer has an equal weight",
        "price": f"Each security is weighted by its price in {rules.money}",
    }.get(rules.text("weighting"), "Each security has its parent weight")
    if tilt == "none":
        yield f"{base}."
    elif power == -1:
        yield f"{base}, divided by its {rules.label(tilt)}."
    else:
        raised = "" if power in (None, 1) else f" to the power {power:g}"
        yield f"{base}, times its {rules.label(tilt)}{raised}."
    if rules.text("weighting") == "price":
        yield "On the business day before a member splits, the weights are set again, at its price after the split."
    if buffer := rules.number("turnover_buffer"):
        yield f"At a review each weight moves {share(1 - buffer)} of the way from its current weight to that target."


def _limits(rules: Rules) -> Iterator[str]:
    cap, largest = rules.number("issuer_cap") or 1, rules.number("largest_issuer_cap")
    if largest not in (None, cap):
        yield f"The largest issuer is capped at {share(largest or 1)}, and each other at {share(cap)}."
    elif cap < 1:
        yield f"Each issuer is capped at {share(cap)}."
    if (threshold := rules.text("large_issuer_threshold")) and (total := rules.text("large_issuer_total")):
        yield f"Issuers above {share(threshold)} together hold at most {share(total)}."
    rows = rules.rows("index_limits").values()
    for row in rows:
        level = rules.label(row["level"])
        has_named = any("group" in other and other["level"] == row["level"] for other in rows)
        each = f"Each {'other ' * has_named}{level}"
        subject = f"The {level} {group_name(row['level'], row['group'])}" if "group" in row else each
        yield f"{subject} {_bounds(row)}."
    if any("band" in row for row in rows) and (step := rules.number("limit_step")):
        yield f"If the limits cannot be met, each band widens by {100 * step:g} points at a time."
    if (tolerance := rules.number("limit_tolerance")) is not None:
        margin = f" by more than {share(tolerance)} of that limit" if tolerance else ""
        yield f"Between reviews, a closing weight that passes a limit{margin} is reported as a breach."


def _bounds(row: Cells) -> str:
    parts = [f"{words} {share(row[name])}" for name, words in BOUNDS.items() if name in row]
    if "band" in row:
        band = 100 * float(row["band"])
        parts.append(f"within {band:g} points of its parent weight" if band else "its parent weight")
    if "max_parent_multiple" in row:
        parts.append(f"at most {float(row['max_parent_multiple']):g} times its parent weight")
    return f"holds {listed(parts)}" if parts else "has no limit"


def _optimization(rules: Rules) -> Iterator[str]:
    yield f"It holds eligible members, long only, in the weights with the lowest forecast variance in {rules.money}."
    for row in rules.rows("min_vol_constraints").values():
        yield (
            f"A weight is from {share(row['min_weight'])} to {share(row['max_weight'])}, and at most "
            f"{float(row['max_parent_multiple']):g} times its parent weight."
        )
        yield (
            f"A country of {share(row['large_country_weight'])} or more stays within {share(row['country_band'])} of "
            f"the parent, and a smaller one under {float(row['small_country_multiple']):g} times its weight. "
            f"A sector stays within {share(row['sector_band'])}."
        )
        bands = {name: float(row.get(f"{name}_band", row["factor_band"])) for name in STYLES}
        if len(set(bands.values())) == 1:
            yield f"Size, value, quality and momentum stay within {bands['size']:g} standard deviations."
        else:
            yield f"In standard deviations, {listed(f'{name} stays within {band:g}' for name, band in bands.items())}."
        yield (
            f"One-way turnover is at most {share(row['max_turnover'])}. If need be it is raised to "
            f"{share(row['turnover_ceiling'])}, and then the smallest weight is lowered."
        )


def _exclusions(rules: Rules) -> Iterator[str]:
    rows = list(rules.rows("index_exclusions").values())
    for row in rows[:MOST_EXCLUSIONS]:
        until = f" until {row['end_date']}" if "end_date" in row else ""
        reason = f": {row['reason']}" if "reason" in row else ""
        if row.get("end_date") == row["start_date"]:
            yield f"The exclusion of {row['security_id']} from {row['start_date']} is lifted{reason}."
        else:
            yield f"{row['security_id']} is excluded from {row['start_date']}{until}{reason}."
    if len(rows) > MOST_EXCLUSIONS:
        yield f"There are {len(rows) - MOST_EXCLUSIONS:,} more in index_exclusions."
