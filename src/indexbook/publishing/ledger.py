"""What the warehouse says about how it was loaded and built. macros/build_ledger.sql keeps the record."""

import json
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

from indexbook.common.database import column, connect, records, tables_in
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder

SEPARATE_SYSTEMS = ("min_vol", "risk", "property", "quality")
REBUILD = "Run `dbt build`, or `indexbook run DATA_DIR`."


@dataclass(frozen=True)
class Build:
    variables: dict[str, Any]
    inputs: list[dict[str, Any]]
    # Each mart, with the system that it belongs to.
    marts: dict[str, str]
    # The data folders in their order, each with the day of --as-of. An earlier version did not record them.
    folders: list[dict[str, Any]]


def earlier_versions_variables(out: OutputFolder) -> dict[str, Any] | None:
    """The variables of a warehouse that another version loaded and that has been built. Its input is still good."""
    if not out.warehouse.exists():
        return None
    with connect(out.warehouse) as db:
        tables = tables_in(db, "raw")
        is_own = "loaded_by" in tables and column(db, "from raw.loaded_by") == [version("indexbook")]
        if is_own or "built_models" not in tables:
            return None
        built = column(
            db, "select settings from raw.built_models where starts_with(node, 'model.') order by build_number"
        )
    return dict(json.loads(built[-1])) if built else None


def finished_build(out: OutputFolder) -> Build:
    """Refuses a warehouse whose models do not all come from its latest load and from one set of variables."""
    nothing = Refusal(f"Nothing is loaded in {out.root}. Run `indexbook run DATA_DIR --out {out.root}` first.")
    if not out.warehouse.exists():
        raise nothing
    with connect(out.warehouse) as db:
        if "built_models" not in tables_in(db, "raw"):
            raise nothing
        if "project_models" not in tables_in(db, "raw"):
            raise Refusal(f"The models have not been built since the last load. {REBUILD}")
        needed = {row["node"]: row for row in records(db, "from raw.project_models order by folder, name")}
        built = records(db, "select * from raw.built_models where starts_with(node, 'model.')")
        inputs = records(db, 'select table_name as "table", file, sha256 from raw.input_files order by file')
        loaded = records(db, "from raw.input_folders order by rowid") if "input_folders" in tables_in(db, "raw") else []
        seeded = column(db, "select max(build_number) from raw.built_models where starts_with(node, 'seed.')")[0]
    variables = json.loads(max(built, key=lambda row: row["build_number"])["settings"]) if built else {}
    rows = {row["node"]: row for row in built if row["node"] in needed}
    if stale := sorted(needed[node]["name"] for node in needed.keys() - rows.keys()):
        raise Refusal(f"{len(stale)} models have not been built since the last load, such as {stale[0]}. {REBUILD}")
    if seeded and seeded > min(row["build_number"] for row in rows.values()):
        raise Refusal(f"A seed has changed since some of the models were built. {REBUILD}")
    settings = [json.loads(text) for text in sorted({row["settings"] for row in rows.values()})]
    values = {name: [each.get(name) for each in settings] for every in settings for name in every}
    mixed = [f"{name} is {' and '.join(map(str, v))}" for name, v in values.items() if v.count(v[0]) < len(v)]
    if mixed:
        raise Refusal(f"The models were built with different variables: {'; '.join(mixed)}. {REBUILD}")
    folders = {row["name"]: row["folder"] for row in needed.values() if row["schema"] == "marts"}
    marts = {mart: folder if folder in SEPARATE_SYSTEMS else "indexes" for mart, folder in folders.items()}
    return Build(variables, inputs, marts, loaded)
