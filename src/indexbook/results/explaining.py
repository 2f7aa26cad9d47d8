"""`indexbook explain`: one row of review_explanations, in plain words and tables."""

import shlex
from typing import Any

from indexbook.common.terminal import percent, say, table
from indexbook.project import seed
from indexbook.results.describing import listed, share, transform_sentence
from indexbook.results.explaining_parents import print_membership, print_parent_explanation, print_security
from indexbook.results.lookup import find_review, find_security
from indexbook.results.optimizing import optimizer_reason
from indexbook.results.reasons import RULES, figure, screen_failures, selection_reason
from indexbook.results.release import Release
from indexbook.results.rules import Rules

Row = dict[str, Any]
SECURITY = "where index_id = ? and review_date = ? and security_id = ?"

DEPARTURES = {
    "merger": "in a merger",
    "delisting": "by delisting",
    "parent_deletion": "when it left the parent",
    "exclusion": "by an exclusion",
}
LIMIT_NAMES = {
    "issuer_cap": "the issuer cap",
    "largest_issuer_cap": "the cap of the largest issuer",
    "large_issuer_threshold": "the large issuer threshold",
    "large_issuer_total": "the total of the large issuers",
}


def print_explanation(release: Release, index_id: str, security: str, day: str | None) -> None:
    query = "from indexes where index_id = ? and method = 'parent'"
    if (rules := release.rules(index_id)).is_parent:
        print_parent_explanation(release, rules, find_security(release, security), day)
    elif release.has("indexes") and (supplied := release.rows(query, index_id)):
        print_membership(release, supplied[0], find_security(release, security))
    else:
        _print_review(release, find_review(release, index_id, day), find_security(release, security))


def _print_review(release: Release, review: Row, security: Row) -> None:
    key = (review["index_id"], review["review_date"], security["security_id"])
    rules = release.rules(review["index_id"])
    print_security(security)
    status = " (pro forma)" if review["status"] == "pro_forma" else ""
    say(f"{review['name']} ({review['index_id']}), review of {review['review_date']}{status}\n")
    found = release.rows(
        f"from review_explanations join factor_scores using (index_id, review_date, security_id) {SECURITY}", *key
    )
    if not found:
        scored = release.rows("from factor_scores where index_id = ? and review_date = ? limit 1", *key[:2])
        is_left_out = rules.text("detail") == "latest" and not scored
        _without_scores(release, review, security, is_left_out)
    else:
        row = found[0]
        _verdict(row["is_selected"], row["was_constituent"], row["weight_before"], row["weight"])
        optimized = release.rows(f"from min_vol_explanations {SECURITY}", *key)
        if optimized and row["rule"] in ("optimized", "not_optimal"):
            say(optimizer_reason(optimized[0]))
        else:
            say(selection_reason(row["rule"], rules, review, row))
        if row["rule"] == "official" and row["computed_rule"]:
            say(f"By the rules, on today's data: {selection_reason(row['computed_rule'], rules, review, row)}")
        for failure in screen_failures(rules, release.rows(f"from review_screens {SECURITY}", *key)):
            say(f"  {failure}")
        _scores(rules, review, row, release.rows(f"from descriptor_scores {SECURITY} order by descriptor", *key))
        _weights(rules, review, row)
        query = 'from review_constituent_limits join review_limits using (index_id, review_date, level, "group")'
        _limits(release.rows(f"{query} {SECURITY} order by level", *key))
    if review["kind"] == "official" and release.has("official_differences"):
        for difference in release.rows(f"from official_differences {SECURITY}", *key):
            say(f"\nThe rules would now give it {percent(difference['computed_weight'], 3)}.")
    _departures(release, review, security)


def _verdict(is_selected: bool, was_held: bool, before: float, weight: float) -> None:
    if is_selected:
        how = f"kept, from {percent(before, 3)}" if was_held else "added at this review"
        say(f"In the index at {percent(weight, 3)}: {how}.", "bold green")
    else:
        how = f"deleted at this review, from {percent(before, 3)}" if was_held else "not selected"
        say(f"Out of the index: {how}.", "bold red")


def _without_scores(release: Release, review: Row, security: Row, is_left_out: bool) -> None:
    key = (review["index_id"], review["review_date"], security["security_id"])
    changes = release.rows(f"from review_changes {SECURITY}", *key)
    for row in changes:
        _verdict(row["change"] != "deletion", row["change"] != "addition", row["weight_before"], row["weight_after"])
    if is_left_out:
        say(f"Its reason: {changes[0]['reason']}." if changes else "Out of the index.")
        say("The index's detail is latest, so this review's scores are not published. With full, they are.")
        return
    if not changes:
        say(f"Out of the index: not {'listed' if review['kind'] == 'official' else 'eligible'}.", "bold red")
    if security["exit_date"] and security["exit_date"] <= review["review_date"]:
        say(f"It merged or delisted on {security['exit_date']}.")
    elif review["kind"] == "official":
        say(f"{RULES['official']} It has no score there.")
    else:
        whence = _whence(release, review, security)
        say(f"It was not a member of the parent, {review['parent_id']}, so it has no score. {whence}")


def _whence(release: Release, review: Row, security: Row) -> str:
    query = "select max(review_date) as day from parent_reviews where parent_id = ? and review_date <= ?"
    if not (day := release.rows(query, review["parent_id"], review["review_date"])[0]["day"]):
        return "A member is listed in parent_constituents, and has a price and a share count."
    command = shlex.join(["indexbook", "explain", review["parent_id"], security["security_id"], "--review", str(day)])
    return f"That parent is built by rule, and this says why it is out:\n  {command}"


def _scores(rules: Rules, review: Row, row: Row, descriptor_rows: list[Row]) -> None:
    peers = [
        f"the {rules.label(grouping)} {row[grouping]}" if grouping in ("region", "sector_group") else f"its {grouping}"
        for grouping in rules.text("peer_groups").replace(",", " ").split()
        if grouping != "none"
    ]
    among = f" Its peers are {listed(peers)}." if peers else ""
    say(f"\nIts scores, from data up to {review['data_date']}.{among}", "bold")
    scores = {score["descriptor"]: score for score in descriptor_rows}

    def line(name: str, indent: str = "") -> tuple[str, ...]:
        score = scores.pop(name)
        label = (rules.descriptor(name) or {}).get("name", name)
        value = "missing" if score["value"] is None else figure(score["value"], 4)
        added = "not used" if score["contribution"] is None else f"{score['contribution']:+.3f}"
        z_scores = (f"{score[column]:+.2f}" for column in ("z_score", "relative_z_score"))
        return (indent + (name if label == name else f"{label} ({name})"), value, *z_scores, added)

    lines: list[tuple[str, ...]] = []
    for factor in (each["factor"] for each in seed("factors") if row[f"{each['factor']}_contribution"] is not None):
        lines.append(
            (factor.capitalize(), "", "", f"{row[f'{factor}_z']:+.2f}", f"{row[f'{factor}_contribution']:+.3f}")
        )
        names = [each["descriptor"] for each in seed("descriptors") if each["factor"] == factor]
        lines += [line(name, "  ") for name in names if name in scores]
    lines += [line(name) for name in list(scores)]
    rescored = f", rescored within {rules.text('rescore_within')}" if rules.text("rescore_within") else ""
    lines.append((f"Composite{rescored}", "", "", "", f"{row['composite_z']:+.3f}"))
    table(["", ">Value", ">Z-score", ">Among peers", ">Adds"], lines)
    if transform := transform_sentence(rules):
        say(f"{transform} The table shows the values before that step.")


def _weights(rules: Rules, review: Row, row: Row) -> None:
    steps = [("Parent weight", row["parent_weight"], "its share of the parent's float market value")]
    has_lag = review["weights_date"] != review["review_date"]
    last = "Capped weight" if has_lag else "Weight"
    if row["is_selected"] and (row["rule"] == "official" or review["method"] == "min_vol"):
        steps.append(
            (last, row["capped_weight"], "as published" if row["rule"] == "official" else "from the optimizer")
        )
    elif row["is_selected"]:
        bases = {"equal": "an equal weight for each issuer", "price": f"its price in {rules.money}"}
        base = bases.get(rules.text("weighting"), "parent weight")
        tilt, power = rules.text("tilt"), rules.number("tilt_power")
        if tilt != "none":
            base += f" times its {rules.label(tilt)} of {figure(row['tilt'], 4)}"
            base += "" if power in (None, 1) else f" to the power {power:g}"
        steps.append(("Target weight", row["target_weight"], f"{base}, rescaled"))
        if review["turnover_buffer"]:
            moved = f"moved {share(1 - review['turnover_buffer'])} of the way to the target, and rescaled"
            steps += [
                ("Current weight", row["current_weight"], "in the uncapped index, just before the review"),
                (
                    "Buffered weight",
                    row["buffered_weight"],
                    "the target" if review["one_way_turnover"] is None else moved,
                ),
            ]
        change = row["capped_weight"] - row["buffered_weight"]
        moved = "raised by the limits" if change > 0 else "lowered by the limits"
        steps.append((last, row["capped_weight"], moved if abs(change) > 1e-12 else "no limit moves it"))
    if row["is_selected"] and has_lag:
        steps.append(("Weight", row["weight"], f"set at the prices of {review['weights_date']}, and drifted since"))
    say("\nIts weight", "bold")
    table(["Step", ">Weight", ""], [(name, percent(weight, 3), note) for name, weight, note in steps])
    if row["is_selected"] and row["capped_weight"] > row["buffered_weight"] + 1e-12:
        say("What limits take from some securities goes to the others, in proportion.")


def _limits(rows: list[Row]) -> None:
    if rows:
        say("\nThe limits that bind it", "bold")
    for row in rows:
        is_upper = row["upper_limit"] - row["weight_after"] < 1e-9
        side = "neutral" if row["upper_limit"] == row["lower_limit"] > 0 else "upper" if is_upper else "lower"
        name = LIMIT_NAMES.get(row["rule"], f"its {side} limit")
        subject = (
            "The large issuers are" if row["level"] == "large_issuers" else f"The {row['level']} {row['group_name']} is"
        )
        widened = f", with its band widened by {share(row['widening'])}" if row["widening"] else ""
        say(
            f"  {subject} held at {name} of {share(round(row['weight_after'], 6))}, "
            f"from {percent(row['weight_before'], 3)}{widened}."
        )


def _departures(release: Release, review: Row, security: Row) -> None:
    """What happened to it between reviews, in the period before this one and the period after."""
    events = release.rows(
        """select distinct date, cause, related_security_id from index_events
        where index_id = $1 and security_id = $2
            and (select count(*) from reviews where index_id = $1 and review_date < date)
            - (select count(*) from reviews where index_id = $1 and review_date < $3) in (0, 1)
        order by date, cause""",
        *(review["index_id"], security["security_id"], review["review_date"]),
    )
    for event in events:
        if event["cause"] in DEPARTURES:
            say(f"\nIt left the index on {event['date']}, {DEPARTURES[event['cause']]}.")
        elif event["cause"] == "spun_off":
            say(f"\nThe index received it on {event['date']}, as a spin-off from {event['related_security_id']}.")
