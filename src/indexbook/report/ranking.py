"""The figures that an index really ranks, screens and weights by. They are the columns of its ranking."""

from indexbook.results.rules import Rules, loosely


def ranking_columns(rules: Rules) -> list[tuple[str, str, list[str]]]:
    """Each is a field of queries/ranking.sql or one of its descriptors, a title, and what the index uses it for."""
    method = rules.text("method")
    if method in ("given", "parent", "derived"):
        return []
    uses: dict[str, list[str]] = {}
    if method == "min_vol":
        uses["marginal_risk"] = ["optimizing"]
    else:
        if rules.number("target_fraction") != 1:
            uses[rules.text("rank_by", "score")] = ["ranking"]
        if (tilt := rules.text("tilt", "none")) != "none":
            uses.setdefault(tilt, []).append("weighting")
    if "score" in uses:
        for term in _terms(rules):
            uses.setdefault(term, []).append("scoring")
    for field in dict.fromkeys(screen["field"] for screen in rules.rows("index_screens").values()):
        if rules.descriptor(field):
            uses.setdefault(field, []).append("screening")
    return [(loosely(field), _title(rules, field), purposes) for field, purposes in uses.items()]


def signal_titles(rules: Rules, kinds: dict[str, str]) -> dict[str, str]:
    """Of the signals that were tested, those that the index uses. Every index has a composite, but many ignore it."""
    has_score = any(field == "score" for field, _, _ in ranking_columns(rules))
    return {
        signal: _title(rules, {"composite": "score", "factor": f"{signal}_z"}.get(kind, signal))
        for signal, kind in kinds.items()
        if has_score or kind == "rank_by"
    }


def _terms(rules: Rules) -> list[str]:
    """What the composite is made of: factors, or else descriptors."""
    if factors := rules.rows("factor_weights"):
        by_weight = sorted(factors, key=lambda name: -float(factors[name]["weight"]))
        return [f"{name}_z" for name in by_weight if float(factors[name]["weight"])]
    return list(dict.fromkeys(row["descriptor"] for row in rules.rows("score_terms").values() if float(row["weight"])))


def _title(rules: Rules, field: str) -> str:
    if descriptor := rules.descriptor(field):
        return descriptor["name"]
    titles = {"score": "Composite z-score", "marginal_risk": "Marginal risk", "volatility_z": "Low volatility z-score"}
    return titles.get(field) or f"{field.removesuffix('_z').capitalize()} z-score"
