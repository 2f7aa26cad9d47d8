"""The rules of a derived index, in sentences."""

from collections.abc import Iterator

from indexbook.results.describing import Section, listed, share
from indexbook.results.rules import Rules


def describe_derived(rules: Rules) -> list[Section]:
    steps = {"Overview": _overview, "Exposure": _exposure, "Decrement": _decrement}
    sections = [(title, list(step(rules))) for title, step in steps.items()]
    return [(title, sentences) for title, sentences in sections if sentences]


def _overview(rules: Rules) -> Iterator[str]:
    yield (
        f"It is worked out from the daily {rules.text('return_type')} levels of {rules.text('underlying_id')}, "
        f"in {rules.text('currency')}. It has no reviews or holdings of its own."
    )
    yield f"It starts at {rules.number('base_value'):,g} on {rules.text('base_date', 'the first day possible')}."


def _exposure(rules: Rules) -> Iterator[str]:
    if target := rules.text("volatility_target"):
        windows, lag = rules.text("volatility_days").split(), int(rules.text("exposure_lag_days"))
        yield (
            f"It aims at a volatility of {share(target)} a year. Each day its exposure is that target divided by the "
            f"underlying's volatility, and at most {share(rules.text('max_exposure'))}."
        )
        yield (
            f"That volatility is {'the highest of those' if len(windows) > 1 else 'that'} of the last "
            f"{listed(windows)} daily returns, up to {lag} business day{'s' * (lag > 1)} earlier."
        )
    elif rules.number("leverage") != 1:
        yield f"Each day it earns {rules.number('leverage'):g} times the underlying's return."
    elif rules.text("funding") != "excess":
        return
    rate = f"the {rules.text('currency')} short rate"
    yield {
        "total": f"What is not invested earns {rate}, and an exposure above 100% pays that rate on the excess.",
        "excess": f"It is an excess return index: its whole exposure pays {rate}.",
        "none": "It neither earns nor pays interest.",
    }[rules.text("funding")]


def _decrement(rules: Rules) -> Iterator[str]:
    parts = [f"{share(part)} of its level"] if (part := rules.number("decrement")) else []
    parts += [f"{points:g} index points"] if (points := rules.number("decrement_points")) else []
    if parts:
        yield (
            f"It loses {listed(parts)} a year. That is taken off by the calendar day, with "
            f"{rules.number('day_count'):g} days to the year."
        )
