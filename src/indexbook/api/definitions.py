"""The rules of an index that has not been run: a template, or one in a folder of rule tables."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from indexbook import building
from indexbook.common.database import column, connect, records
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.project import seed
from indexbook.reading.session import ReadOptions
from indexbook.results.lookup import unknown_index
from indexbook.results.rules import Rules

TEMPLATE_PREFIX = "template_"


def templates() -> list[dict[str, str]]:
    return [row for row in seed("index_definitions") if row["index_id"].startswith(TEMPLATE_PREFIX)]


def resolve_rules(index_id: str, folders: Sequence[Path], options: ReadOptions) -> Rules:
    """The same models as in a run resolve them, in a warehouse that is then thrown away."""
    with TemporaryDirectory() as scratch:
        out = OutputFolder(Path(scratch))
        with building.started(out, {}) as dbt:
            load(folders, out, options, rules_only=True)
            dbt.build(only=["index_rules"])
        with connect(out.warehouse) as db:
            if rows := records(db, "from marts.index_rules where index_id = ?", [index_id]):
                return Rules.of(index_id, rows)
            raise unknown_index(index_id, column(db, "select distinct index_id from marts.index_rules order by 1"))
