"""Cutting the indexes into batches that fit in memory, and dealing those out to shards."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

# In the unit of work.sql. A batch of this size needs about 1 GiB.
BATCH_WORK = 1_500_000
# Each batch reads its parent's tables again, so a task with this much memory takes batches of twice that size.
ROOMY_BYTES = 3 * 2**30


@dataclass(frozen=True)
class Batch:
    """Indexes of one parent, or of none, that are built together. One batch of each parent has the parent too."""

    parent: str | None
    ids: tuple[str, ...]
    work: float


def shards_of(units: Sequence[Batch], count: int | None, slots: int, task_bytes: int) -> list[list[Batch]]:
    """`units` are in the order of their parents, and stay whole. With no `count`, each batch is a shard."""
    total = sum(unit.work for unit in units)
    wanted = count or slots
    most = BATCH_WORK * (2 if task_bytes >= ROOMY_BYTES else 1)
    size = total / (wanted * max(1, math.ceil(total / most / wanted)))
    batches = [batch for _, own in groupby(units, lambda unit: unit.parent) for batch in _cut(list(own), size)]
    shards: list[list[Batch]] = [[] for _ in range(min(count or len(batches), len(batches)))]
    for batch in sorted(batches, key=lambda batch: -batch.work):
        min(shards, key=work_of).append(batch)
    return sorted(shards, key=work_of, reverse=True)


def work_of(batches: Sequence[Batch]) -> float:
    return sum(batch.work for batch in batches)


def _cut(units: list[Batch], size: float) -> list[Batch]:
    """Into runs of nearly equal work, of about `size` at most."""
    total, done = work_of(units), 0.0
    count = math.ceil(round(total / size, 6))
    runs: dict[int, list[Batch]] = {}
    for unit in units:
        runs.setdefault(int((done + unit.work / 2) / total * count), []).append(unit)
        done += unit.work
    return [Batch(run[0].parent, tuple(i for unit in run for i in unit.ids), work_of(run)) for run in runs.values()]
