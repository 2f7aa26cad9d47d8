"""Building and checking a loaded warehouse.

dbt is the compiler. Its SQL is kept as a plan, which later runs execute without starting dbt.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import OnNode, ignore_progress


class Builder(Protocol):
    def build(self, on_node: OnNode = ignore_progress, only: Sequence[str] = ()) -> None:
        """Seeds, models and rule checks. With `only`: those models, what they need, and the checks on them."""

    def check_rules(self, on_node: OnNode = ignore_progress) -> None: ...


@contextmanager
def started(
    out: OutputFolder, variables: dict[str, Any], *, use_dbt: bool = False, kept: Kept | None = None
) -> Iterator[Builder]:
    """Whatever needs no data starts at once, and goes on while the caller loads."""
    if use_dbt:
        if kept:
            kept.nodes.clear()
        from indexbook.building.with_dbt import dbt_session

        with dbt_session(out, variables) as dbt:
            yield dbt
    else:
        from indexbook.building.cache import planned
        from indexbook.building.executing import PlanRunner

        with planned(variables) as plan:
            yield PlanRunner(out, plan, kept)
