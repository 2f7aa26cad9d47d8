"""Which nodes of a plan are built where. One is built in shards only if it has the `scope` `index`."""

from collections.abc import Collection
from dataclasses import dataclass, field

from indexbook.building.plan import Plan

# It is made from the levels of any indexes, and is then analysed as an index is.
BLENDS = "model.indexbook.blend_levels"


@dataclass(frozen=True)
class Stages:
    """Each holds the keys of its nodes, in an order in which they can be built."""

    before: list[str] = field(default_factory=list)
    per_index: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)


def inputs_of(plan: Plan, keys: Collection[str]) -> list[str]:
    return sorted({parent for key in keys for parent in plan.nodes[key].parents} - set(keys))


def stages_of(plan: Plan, failed: Collection[str] = ()) -> Stages:
    """What follows from a node that needs all shards comes after them too. What follows a failed one is left out."""
    stages, blocked = Stages(), set(failed)
    for key in plan.in_order():
        node = plan.nodes[key]
        if blocked.intersection([key, *node.parents]):
            blocked.add(key)
        elif node.is_per_index and {*stages.before, *stages.per_index, BLENDS}.issuperset(node.parents):
            stages.per_index.append(key)
        else:
            is_later = {*stages.per_index, *stages.after}.intersection(node.parents)
            (stages.after if is_later else stages.before).append(key)
    return stages
