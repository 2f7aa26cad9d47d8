"""`indexbook publish`, once the rule checks have passed."""

import json
import os
from collections.abc import Sequence
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from indexbook.common.database import Connection, column, connect
from indexbook.common.errors import ChecksFailed
from indexbook.common.output_folder import OutputFolder
from indexbook.project import default_variables
from indexbook.publishing.confidential import named_property_warnings
from indexbook.publishing.ledger import Build
from indexbook.publishing.releases import new_release
from indexbook.publishing.restatements import create_restatements
from indexbook.publishing.tables import write_tables
from indexbook.report import write_report
from indexbook.results.release import FORMAT_VERSION, open_release


def publish(
    out: OutputFolder,
    build: Build,
    *,
    keep: int,
    strict: bool,
    fail_on_restatement: bool = False,
    ready: Sequence[Path] = (),
) -> None:
    variables = default_variables() | build.variables
    with connect(out.warehouse) as db:
        if strict:
            _fail_on_warnings(db)
        with new_release(out, keep) as folder:
            is_compared = create_restatements(db, out, variables["correction_threshold"], variables["only_indexes"])
            if fail_on_restatement:
                _fail_on_restatements(db)
            marts = dict.fromkeys(_marts_with_input(db, build), "marts")
            rows = write_tables(db, folder, marts | {"restatements": "publishing"}, ready)
            manifest = {
                "format_version": FORMAT_VERSION,
                "product_version": version("indexbook"),
                "published_at": datetime.now(UTC).isoformat(timespec="seconds"),
                "variables": variables,
                "inputs": build.inputs,
                "tables": rows,
                "starts": _starts(db),
                "is_compared_with_earlier": is_compared,
            } | _origin(out, build)
            (folder / "manifest.json").write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")
            with open_release(folder) as release:
                write_report(release, folder / "report.html")


def _starts(db: Connection) -> dict[str, str]:
    query = "select index_id, built_from::text from marts.indexes where built_from is not null order by index_id"
    return dict(db.execute(query).fetchall())


def _origin(out: OutputFolder, build: Build) -> dict[str, Any]:
    """The data folders go by relative paths, which hold when all is moved and say little about the machine."""
    if not build.folders:
        return {}
    root = out.root.resolve()
    paths = [Path(row["folder"]) for row in build.folders]
    folders = [Path(os.path.relpath(path, root)) if path.anchor == root.anchor else path for path in paths]
    return {"folders": [folder.as_posix() for folder in folders], "as_of": build.folders[0]["as_of"]}


def _marts_with_input(db: Connection, build: Build) -> list[str]:
    """A system that had nothing to work on is left out of the release, and not published as empty tables."""
    results = {mart: system for mart, system in build.marts.items() if mart != "index_rules"}
    filled = {system for mart, system in results.items() if column(db, f"select 1 from marts.{mart} limit 1")}
    return [mart for mart, system in build.marts.items() if system in filled or system == "quality"]


def _fail_on_warnings(db: Connection) -> None:
    query = """
        select concat("check", ' on ' || date, ': ', message) from marts.data_quality_findings
        where severity = 'warning' and not is_accepted order by finding"""
    if warnings := column(db, query):
        headline = "With --strict, these warnings fail the run, and nothing was published. Mend or accept each:"
        raise ChecksFailed(headline, named_property_warnings(db) + warnings)


def _fail_on_restatements(db: Connection) -> None:
    query = """
        select index_id || ': ' || case kind
            when 'removed' then 'removed. It was in the release before, and is not in this one'
            when 'holdings' then concat(
                'holdings from ', min(date), '. The index shares differ for ', left(min(securities), 200)
            )
            else concat(
                count(*), ' ', kind, if(count(*) > 1, 's', ''), ' from ', min(date),
                ', by up to ' || printf('%.4g', max(abs(change_bps))) || ' basis points',
                if(count(change_bps) < count(*), ', some withdrawn', ''),
                '. First in ' || left(arg_min(securities, date), 200)
            )
        end
        from publishing.restatements group by index_id, kind order by index_id, kind desc"""
    if changes := column(db, query):
        raise ChecksFailed(
            "With --fail-on-restatement, these changes fail the run, and nothing was published:", changes
        )
