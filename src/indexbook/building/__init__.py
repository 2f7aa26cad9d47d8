"""Building and checking a loaded warehouse.

The project means what `dbt build` makes of it. A plan is dbt's compiled SQL, which later runs execute without starting
dbt. It is only a quicker way to the same result, so a project that it is not known to handle is handed to dbt.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import Any

from indexbook.building.cache import planned
from indexbook.building.executing import execute, prepare, record_build
from indexbook.building.plan import Plan
from indexbook.building.with_dbt import dbt_session
from indexbook.common.database import connect
from indexbook.common.output_folder import OutputFolder
from indexbook.common.reuse import Kept
from indexbook.common.terminal import OnNode, ignore_progress


@dataclass(frozen=True)
class Builder:
    out: OutputFolder
    variables: dict[str, Any]
    # Waits for the plan. None means that dbt itself must build.
    plan: Callable[[], Plan | None]
    kept: Kept

    def build(self, on_node: OnNode = ignore_progress, only: Sequence[str] = ()) -> None:
        """Seeds, models and rule checks. With `only`: those models, what they need, and the checks on them."""
        if not (plan := self.plan()):
            self.kept.keep_only(())
            selection = ["--indirect-selection", "cautious", "--select", *(f"+{name}" for name in only)] if only else []
            return self._with_dbt(["build", *selection], on_node)
        with connect(self.out.warehouse) as db:
            graph = plan.graph(only)
            self.kept.keep_only(graph)
            prepare(db, [plan.nodes[key] for key in graph])
            results = execute(db, plan, graph, on_node, self.kept)
            record_build(db, plan, results.built)
        return results.conclude(plan, self.out)

    def check_rules(self, on_node: OnNode = ignore_progress) -> None:
        if not (plan := self.plan()):
            return self._with_dbt(["test"], on_node)
        with connect(self.out.warehouse) as db:
            results = execute(db, plan, {key: [] for key, node in plan.nodes.items() if node.kind == "check"}, on_node)
        return results.conclude(plan, self.out)

    def _with_dbt(self, arguments: list[str], on_node: OnNode) -> None:
        with dbt_session(self.out, self.variables) as dbt:
            dbt([*arguments, "--exclude-resource-type", "unit_test"], on_node=on_node)


@contextmanager
def started(
    out: OutputFolder, variables: dict[str, Any], *, use_dbt: bool = False, kept: Kept | None = None
) -> Iterator[Builder]:
    """A plan needs no data, so it is compiled while the caller loads."""
    with nullcontext(lambda: None) if use_dbt else planned(variables) as plan:
        yield Builder(out, variables, plan, kept or Kept())
