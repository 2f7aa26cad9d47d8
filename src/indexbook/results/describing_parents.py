"""The rules of a parent that is built by rule, in full and as a part of an index's methodology."""

from collections.abc import Iterator
from typing import NamedTuple

from indexbook.results.describing import Section, calendar_sentences, describe, listed, share
from indexbook.results.describing_derived import describe_derived
from indexbook.results.rules import Rules


class Floor(NamedTuple):
    descriptor: str
    # How to write a figure of it, and the words that follow the figure in a sentence.
    form: str
    words: str

    def figure(self, value: float, rules: Rules) -> str:
        return share(value) if self.form == "%" else self.form.format(value, currency=rules.base_currency)


FLOORS = {
    "min_traded_value": Floor(
        "traded_value_3m", "{currency} {:,.0f}", "traded on the median day of the last three months"
    ),
    "min_traded_ratio": Floor("traded_ratio_12m", "%", "of its float market value traded in a year"),
    "min_trading_frequency": Floor(
        "trading_frequency_3m", "%", "of its market's days with a trade in it, over the last three months"
    ),
    "min_float_factor": Floor("float_factor", "%", "of its shares in the free float"),
    "min_months_listed": Floor("months_listed", "{:g}", "months of prices"),
}


def methodology(rules: Rules) -> list[Section]:
    """Of a built parent, a derived index, or an index with a word on the built parent that it rests on."""
    if rules.text("method") == "derived":
        return describe_derived(rules)
    if rules.is_parent:
        steps = {
            "Overview": _overview,
            "Calendar": calendar_sentences,
            "Candidates": _candidates,
            "Floors": _floors,
            "Selection": _selection,
            "Membership": _membership,
        }
        return [(title, list(step(rules))) for title, step in steps.items()]
    overview, *others = describe(rules)
    return [overview, *([("Parent", list(_briefly(rules.parent)))] if rules.parent else []), *others]


def floors_of(rules: Rules) -> dict[str, float]:
    return {name: minimum for name in FLOORS if (minimum := rules.number(name)) is not None}


def has_size(rules: Rules) -> bool:
    return bool(rules.text("target_count") or rules.text("target_coverage"))


def reach(rules: Rules, target: float, limit: str) -> str:
    """How far down the ranking the entry_limit or the exit_limit goes."""
    place = round(target * float(rules.text(limit)), 10)
    return f"the first {share(place)} of market value" if rules.text("target_coverage") else f"the top {int(place):,}"


def _briefly(rules: Rules) -> Iterator[str]:
    yield f"{rules.index_id} is built by rule from {_field(rules)}."
    yield _size(rules)
    if floors := floors_of(rules):
        yield f"A security must meet its floors on {listed(rules.label(FLOORS[name].descriptor) for name in floors)}."
    if other := rules.text("less_parent_id"):
        yield f"Whatever {other} selects is then left out."
    yield f"The command `indexbook describe {rules.index_id}` gives all of its rules."


def _field(rules: Rules) -> str:
    source, countries = rules.text("source_parent_id"), rules.text("countries").split()
    where = f" in {listed(countries)}" if countries else ""
    return f"the members of {source}{where}" if source else f"the data folder's securities{where}"


def _overview(rules: Rules) -> Iterator[str]:
    yield f"It is a parent that is built by rule from {_field(rules)}."
    if (base := rules.text("based_on")) not in ("", rules.index_id):
        yield f"It is based on {base}."
    yield "It holds each of its members at its float market value."


def _candidates(rules: Rules) -> Iterator[str]:
    yield (
        "A candidate has a market value on the data date and a close in the "
        f"{rules.variable('parent_recent_close_days')} days up to it, and has not merged or delisted by the review."
    )
    if source := rules.text("source_parent_id"):
        yield f"It must also be a member of {source} after the close of the review."
    yield (
        f"A current member stays a candidate with a close in the last {rules.variable('parent_halt_days')} days. "
        "It is then halted, and is ranked at its last price."
    )


def _floors(rules: Rules) -> Iterator[str]:
    if not (floors := floors_of(rules)):
        yield "It has no floors, so every candidate is eligible."
        return
    relief = float(rules.text("member_relief"))
    for name, minimum in floors.items():
        floor = FLOORS[name]
        held = f" A current member needs {floor.figure(minimum * relief, rules)}." if relief != 1 else ""
        yield f"A candidate needs at least {floor.figure(minimum, rules)} {floor.words} ({floor.descriptor}).{held}"
    yield "One that lacks a figure is not eligible. A halted member is spared the floors."


def _size(rules: Rules) -> str:
    if not has_size(rules):
        return "It takes every eligible security."
    start = "In each country it" if rules.text("select_within") == "country" else "It"
    units = "companies" if rules.text("rank_by") == "issuer_value" else "securities"
    if count := rules.number("target_count"):
        return f"{start} takes the {count:,.0f} largest of the eligible {units}."
    coverage = share(rules.text("target_coverage"))
    return (
        f"{start} takes the largest eligible {units}, until they cover {coverage} of the eligible float market value."
    )


def _selection(rules: Rules) -> Iterator[str]:
    yield _size(rules)
    if not has_size(rules):
        return
    if rules.text("rank_by") == "issuer_value":
        yield "A company is ranked by its full market value, and its eligible share classes are selected as one."
    else:
        yield "Each security is ranked by its own float market value."
    if (rules.number("entry_limit"), rules.number("exit_limit")) != (1, 1):
        target = float(rules.text("target_count") or rules.text("target_coverage"))
        yield (
            f"Those within {reach(rules, target, 'entry_limit')} come first, then current members within "
            f"{reach(rules, target, 'exit_limit')}, and then the largest of the rest."
        )


def _membership(rules: Rules) -> Iterator[str]:
    if other := rules.text("less_parent_id"):
        yield f"Whatever {other} selects is left out, so the two never overlap."
    source = rules.text("source_parent_id")
    exits = listed(["merges", "delists", *([f"leaves {source}"] if source else [])], "or")
    yield f"A selection holds until the close of the next review. A member leaves earlier if it {exits}."
    yield "Nothing enters between reviews, not even a spun-off company."
