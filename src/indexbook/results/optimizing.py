"""Why the minimum volatility optimizer holds a security or not, in words."""

from typing import Any

from indexbook.results.describing import listed
from indexbook.results.rules import group_name


def limit_name(name: str) -> str:
    kind, _, category = name.partition(" ")
    return f"the {group_name(kind, category)} {kind} limit" if category else f"the {kind} limit"


def optimizer_reason(row: dict[str, Any]) -> str:
    """From a row of min_vol_explanations."""
    risk = (
        f"Its marginal risk is {row['marginal_risk']:.2f} times the index's own. "
        f"On risk alone, a security is worth holding below {row['hurdle']:.2f}."
    )
    limits = listed(map(limit_name, row["limits"].split("|"))) if row["limits"] else "the limits"
    verdict = {
        "lowers_risk": "So it is held for its low risk.",
        "adds_risk": "So it is left out for its risk.",
        "held_by_limit": f"So it adds risk, and is held to meet {limits}.",
        "barred_by_limit": f"So it would lower risk, but is kept out by {limits}.",
        "smallest_weight": "Its best weight is below the smallest that the index may hold, and was rounded.",
        "not_eligible": "It is not eligible.",
    }[row["reason"]]
    return f"{risk} {verdict}" + " It is at its largest allowed weight." * bool(row["is_at_largest_weight"])
