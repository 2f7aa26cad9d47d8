"""Which nodes of a plan are built where. dbt_project.yml gives each its `scope`."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from indexbook.building.plan import Plan
from indexbook.common.errors import Refusal

# It is made from the levels of any indexes, and is then analysed as an index is.
BLENDS = "model.indexbook.blend_levels"


@dataclass(frozen=True)
class Stages:
    """Each holds the keys of its nodes, in an order in which they can be built."""

    before: list[str]
    per_parent: list[str]
    per_index: list[str]
    after: list[str]


def descendants(plan: Plan, keys: Iterable[str]) -> set[str]:
    """They count among their own."""
    found = set(keys)
    for key in plan.in_order():
        if found.intersection(plan.nodes[key].parents):
            found.add(key)
    return found


def inputs_of(plan: Plan, keys: Collection[str]) -> list[str]:
    return sorted({parent for key in keys for parent in plan.nodes[key].parents} - set(keys))


def stages_of(plan: Plan, failed: Iterable[str] = ()) -> Stages:
    """What depends on a node that has failed is in none of them."""
    blocked = descendants(plan, failed)
    order = [key for key in plan.in_order() if key not in blocked]
    per_parent, per_index = ([key for key in order if plan.nodes[key].scope == scope] for scope in ("parent", "index"))
    later = descendants(plan, per_parent + per_index)
    stages = Stages(
        [key for key in order if key not in later],
        per_parent,
        per_index,
        [key for key in order if key in later and plan.nodes[key].scope == "all"],
    )
    early = set(inputs_of(plan, per_parent)) - {*stages.before}
    early |= set(inputs_of(plan, per_index)) - {*stages.before, *per_parent, BLENDS}
    if early:
        raise Refusal(
            f"The project cannot run in shards: they need {min(early)}, which is not built by then. "
            "See `scope` in dbt_project.yml."
        )
    return stages
