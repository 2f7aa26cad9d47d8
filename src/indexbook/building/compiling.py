"""Has dbt compile the project, and writes the plan's nodes, or the reason for having none, as JSON.

It is a process of its own, so that dbt's imports, threads and settings stay out of the caller's.
"""

import json
import sys
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from indexbook.building import vetting
from indexbook.building.plan import Node, Plan
from indexbook.building.with_dbt import compiled_file, dbt_session
from indexbook.common.database import Connection, column, connect, identifier, literal
from indexbook.common.errors import IndexbookError
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.project import PROJECT_DIR
from indexbook.reading.declarations import CODE_LISTS, input_tables
from indexbook.reading.session import ReadOptions


def compile_nodes(out: OutputFolder, variables: dict[str, Any]) -> dict[str, Node]:
    # The loader gives every input table all its columns, so the SQL is the same for any data.
    load([], out, ReadOptions(), rules_only=True)
    vetting.vet_files(variables)
    # dbt reuses a parse only under the same path of the warehouse, which parsing does not open.
    with dbt_session(out, variables, warehouse=Path(out.warehouse.name)) as dbt:
        manifest = dbt(["parse"])
    vetting.vet_manifest(manifest)
    with dbt_session(out, variables) as dbt:
        dbt(["seed"], manifest)
        dbt(["compile", "--threads", "1", "--no-populate-cache"], manifest)
    compiled = [
        node for node in manifest.nodes.values() if node.resource_type in vetting.PLANNED and node.config.enabled
    ]
    macros: Any = vetting.JINJA.from_string((PROJECT_DIR / "macros" / "refusals.sql").read_text("utf-8")).module
    with connect(out.warehouse) as db:
        unsteady = set(column(db, vetting.UNSTEADY))
        for node in compiled:
            vetting.vet_query(db, manifest, node, unsteady)
        nodes = {node.unique_id: _node(db, node, macros.refuse_if_any_rows) for node in compiled}
    rules = {name for name, table in input_tables().items() if table.holds_rules and name not in CODE_LISTS}
    follows_rules = {key for key, source in manifest.sources.items() if source.name in rules}
    for key in Plan({}, nodes).in_order():
        node = nodes[key]
        # A barrier's rows seldom follow an edit, and where they do, so does all that reads them. Comparing ends there.
        is_barrier = manifest.nodes[key].config.meta.get("is_barrier")
        if follows_rules.intersection(node.parents) or is_barrier:
            if not is_barrier:
                follows_rules.add(key)
            # What follows from one index's rows reads its rules too, so it would be rebuilt all the same.
            nodes[key] = replace(node, is_compared=node.kind == "table" and not node.is_per_index)
    return nodes


def _node(db: Connection, node: Any, refusing_hook: Any) -> Node:
    kind = node.config.materialized.removeprefix("plain_").replace("test", "check")
    kind = "python" if getattr(node, "language", "") == "python" else kind
    plain = Node(node.name, kind, node.schema, compiled_file(node).as_posix(), [], checksum=node.checksum.checksum)
    if kind == "seed":
        return replace(plain, sql=_rows_as_query(db, plain.relation))
    plain = replace(
        plain,
        parents=sorted(node.depends_on.nodes),
        sql="" if kind == "python" else node.compiled_code,
        hooks=[str(refusing_hook(plain.relation)) for _ in getattr(node.config, "post_hook", ())],
        is_per_index=node.config.meta.get("scope") == "index",
    )
    return _under_contract(plain, node) if kind == "table" and node.config.contract.enforced else plain


def _rows_as_query(db: Connection, relation: str) -> str:
    """A seed as dbt has loaded it, with the types that dbt chose."""
    cells = db.execute(f"select list(cast(columns(*) as varchar) order by rowid) from {relation}").fetchall()[0]
    columns = []
    for (name, kind, *_), texts in zip(db.execute(f"describe {relation}").fetchall(), cells, strict=True):
        listed = literal(json.dumps(texts or []))
        columns.append(f"""cast(unnest(from_json({listed}, '["varchar"]')) as {kind}) as {identifier(name)}""")
    return f"select {', '.join(columns)}"


def _under_contract(plain: Node, node: Any) -> Node:
    types = {name: own.data_type.lower() for name, own in node.columns.items()}
    names, declared = ", ".join(map(identifier, types)), [literal(f"{name} {kind}") for name, kind in types.items()]
    enforcing = f"""
        select error('its contract does not declare ' || string_agg(own, ', '))
        from (select column_name || ' ' || lower(column_type) as own from (describe {plain.relation}))
        where own not in ({", ".join(declared)}) having count(*) > 0"""
    subjects = {f"column {plain.relation}.{identifier(name)}": own for name, own in node.columns.items()}
    subjects[f"table {plain.relation}"] = node
    comments = [f"comment on {subject} is {literal(own.description)}" for subject, own in subjects.items()]
    query = f"select {names}, * exclude ({names}) from (\n{plain.sql}\n)"
    return replace(plain, sql=query, types=types, contract=[enforcing, ";".join(["begin", *comments, "commit"])])


if __name__ == "__main__":
    scratch = Path(sys.argv[1])
    answer: dict[str, Any]
    try:
        nodes = compile_nodes(OutputFolder(scratch), json.loads((scratch / "variables").read_bytes()))
        answer = {"nodes": {key: asdict(node) for key, node in nodes.items()}}
    except vetting.OnlyDbt as reason:
        answer = {"reason": str(reason)}
    except IndexbookError as error:
        answer = {"error": str(error)}
    (scratch / "answer").write_text(json.dumps(answer), encoding="utf-8")
