"""The shards' results as nodes of the plan, so that the driver ends a build as one machine would."""

import shutil
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from indexbook.building.plan import Node, Plan
from indexbook.common.database import Connection, literal
from indexbook.sharding import storage
from indexbook.sharding.jobs import Output


def parts_of(plan: Plan, key: str, outputs: Sequence[Output]) -> list[Path]:
    return [storage.file_of(output.folder, plan.nodes[key].name) for output in outputs if key in output.rows]


def gathered(db: Connection, plan: Plan, keys: Sequence[str], outputs: Sequence[Output], kept: Path) -> dict[str, Node]:
    """The rows that break a check are copied into `kept`, where they outlast the shards' files."""
    nodes = {}
    for key in keys:
        node, parts = plan.nodes[key], parts_of(plan, key, outputs)
        if error := next((output.errors[key] for output in outputs if key in output.errors), None):
            nodes[key] = replace(node, kind="check", sql=f"select 1 where error({literal(error)})", hooks=[])
        elif not parts:
            nodes[key] = replace(node, kind="absent")
        elif node.kind == "check":
            kept.mkdir(parents=True, exist_ok=True)
            copies = [shutil.copyfile(part, kept / f"{node.name}_{at}.parquet") for at, part in enumerate(parts)]
            nodes[key] = replace(node, sql=f"from {storage.read(copies)}")
        else:
            # Rows that name no index, such as findings, may be about the parent, and then each batch has them.
            repeats = "index_id" not in db.sql(f"from {storage.read(parts[:1])}").columns
            distinct = "distinct" if repeats and not node.hooks else ""
            described = [sql.replace("comment on table", "comment on view") for sql in node.contract]
            nodes[key] = replace(
                node, kind="view", sql=f"select {distinct} * from {storage.read(parts)}", contract=described
            )
    return nodes
