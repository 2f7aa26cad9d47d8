"""Has dbt compile the project, and writes the plan's nodes to standard output as JSON.

It is a process of its own, so that dbt's imports, threads and settings stay out of the caller's.
"""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from indexbook.building.plan import Node
from indexbook.building.with_dbt import dbt_session
from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.reading.session import ReadOptions

# Until dbt runs a hook, it has not rendered it. This is the only one that the project uses.
REFUSING_HOOK = "{{ indexbook.refuse_if_any_rows() }}"
KINDS = {
    "plain_view": "view",
    "view": "view",
    "plain_table": "table",
    "table": "table",
    "seed": "seed",
    "test": "check",
}


def compile_nodes(variables: dict[str, Any]) -> dict[str, Node] | None:
    """None if the project uses something that only dbt itself can run."""
    with TemporaryDirectory() as scratch:
        out = OutputFolder(Path(scratch))
        # The loader gives every input table all its columns, so the SQL is the same for any data.
        load([], out, ReadOptions(), rules_only=True)
        with dbt_session(out, variables) as dbt:
            compiled = [node for node in dbt.compile() if node.resource_type in ("model", "seed", "test")]
            compiled = [node for node in compiled if node.config.enabled]
            hook = dbt.render("{{ indexbook.refuse_if_any_rows('RELATION') }}")
    if not all(map(_can_be_planned, compiled)):
        return None
    return {node.unique_id: _node(node, hook) for node in compiled}


def _can_be_planned(node: Any) -> bool:
    config = node.config
    if node.resource_type == "test":
        return (config.severity.lower(), config.error_if, config.fail_calc) == ("error", "!= 0", "count(*)")
    hooks = {hook.sql for hook in config.post_hook} - {REFUSING_HOOK}
    has_constraints = any(column.constraints for column in node.columns.values()) or getattr(node, "constraints", None)
    is_plain = not (hooks or config.pre_hook or config.grants or has_constraints) and node.alias == node.name
    return is_plain and config.materialized in KINDS


def _node(node: Any, hook: str) -> Node:
    config = node.config
    kind = "python" if getattr(node, "language", "") == "python" else KINDS[config.materialized]
    relation = f'"{node.schema}"."{node.name}"'
    has_contract = kind == "table" and config.contract.enforced
    described = {"": node, **node.columns} if has_contract else {}
    return Node(
        name=node.name,
        kind=kind,
        schema=node.schema,
        path=Path(node.original_file_path).as_posix(),
        parents=[] if kind == "seed" else sorted(node.depends_on.nodes),
        sql="" if kind in ("seed", "python") else node.compiled_code,
        hooks=[hook.replace("RELATION", relation) for _ in getattr(config, "post_hook", ())],
        types=config.column_types if kind == "seed" else {n: c.data_type for n, c in described.items() if n},
        descriptions={name: subject.description for name, subject in described.items()},
        checksum=node.checksum.checksum,
        scope=config.meta.get("scope", "all"),
    )


if __name__ == "__main__":
    answer: dict[str, Any]
    try:
        nodes = compile_nodes(json.load(sys.stdin))
        answer = {"nodes": nodes and {key: asdict(node) for key, node in nodes.items()}}
    except IndexbookError as error:
        answer = {"error": str(error)}
    print("\n" + json.dumps(answer))
