"""What the warehouse says about how it was loaded and built. macros/build_ledger.sql keeps the record."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from indexbook.common.database import column, connect, records, tables_in
from indexbook.common.errors import Refusal
from indexbook.common.output_folder import OutputFolder
from indexbook.project import PROJECT_DIR

SEPARATE_SYSTEMS = ("min_vol", "risk", "property", "quality")
REBUILD = "Run `dbt build --profiles-dir profiles`, or `indexbook run DATA_DIR`."


@dataclass(frozen=True)
class Build:
    variables: dict[str, Any]
    inputs: list[dict[str, Any]]
    # Each mart, with the system that it belongs to.
    marts: dict[str, str]
    # The data folders in their order, each with the day of --as-of. An earlier version did not record them.
    folders: list[dict[str, Any]]


def _model_files() -> list[Path]:
    return [path for path in sorted((PROJECT_DIR / "models").rglob("*")) if path.suffix in (".sql", ".py")]


def earlier_versions_variables(out: OutputFolder) -> dict[str, Any] | None:
    """The variables of a warehouse that was last built with other models than today's. Its input is still good."""
    if not out.warehouse.exists():
        return None
    with connect(out.warehouse) as db:
        if "built_models" not in tables_in(db, "raw"):
            return None
        built = records(db, "from raw.built_models where starts_with(node, 'model.') order by build_number")
    known = {path.stem for path in _model_files()}
    latest = [row for row in built if row["build_number"] == built[-1]["build_number"]]
    is_earlier = any(row["node"].rsplit(".", 1)[1] not in known for row in latest)
    return dict(json.loads(latest[0]["settings"])) if is_earlier else None


def finished_build(out: OutputFolder) -> Build:
    """Refuses a warehouse whose models do not all come from its latest load and from one set of variables."""
    nothing = Refusal(f"Nothing is loaded in {out.root}. Run `indexbook run DATA_DIR --out {out.root}` first.")
    if not out.warehouse.exists():
        raise nothing
    with connect(out.warehouse) as db:
        if "built_models" not in tables_in(db, "raw"):
            raise nothing
        built = records(db, "select * from raw.built_models where starts_with(node, 'model.')")
        inputs = records(db, 'select table_name as "table", file, sha256 from raw.input_files order by file')
        loaded = records(db, "from raw.input_folders order by rowid") if "input_folders" in tables_in(db, "raw") else []
        seeded = column(db, "select max(build_number) from raw.built_models where starts_with(node, 'seed.')")[0]
    variables = json.loads(max(built, key=lambda row: row["build_number"])["settings"]) if built else {}
    needed = {path.stem: path for path in _model_files() if variables.get(f"build_{path.parent.name}", True)}
    rows = {name: row for row in built if (name := row["node"].rsplit(".", 1)[1]) in needed}
    if stale := sorted(needed.keys() - rows.keys()):
        raise Refusal(f"{len(stale)} models have not been built since the last load, such as {stale[0]}. {REBUILD}")
    if seeded and seeded > min(row["build_number"] for row in rows.values()):
        raise Refusal(f"A seed has changed since some of the models were built. {REBUILD}")
    settings = [json.loads(text) for text in sorted({row["settings"] for row in rows.values()})]
    values = {name: [each.get(name) for each in settings] for every in settings for name in every}
    mixed = [f"{name} is {' and '.join(map(str, v))}" for name, v in values.items() if v.count(v[0]) < len(v)]
    if mixed:
        raise Refusal(f"The models were built with different variables: {'; '.join(mixed)}. {REBUILD}")
    folders = {name: path.parent.name for name, path in needed.items() if path.parent.parent.name == "marts"}
    marts = {mart: folder if folder in SEPARATE_SYSTEMS else "indexes" for mart, folder in folders.items()}
    return Build(variables, inputs, marts, loaded)
