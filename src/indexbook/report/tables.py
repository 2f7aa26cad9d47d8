"""The tables that the report carries: one for each file in queries/, and three that come from the indexes' rules.

A query's first line, `-- needs TABLE`, names the table of the release without which it has no rows.
"""

import json
import re
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from indexbook.common.database import Connection, column
from indexbook.common.threads import side_by_side
from indexbook.report.ranking import ranking_columns, signal_titles
from indexbook.report.reasons import with_index_reasons, with_parent_reasons
from indexbook.results.comparing import parent_rules
from indexbook.results.describing_parents import methodology
from indexbook.results.release import Release
from indexbook.results.rules import Rules, read_rules

QUERIES = Path(__file__).parent / "queries"
# The rows of these queries gain the column `why`, with the sentences that `indexbook explain` gives.
WITH_REASONS = {"changes": with_index_reasons, "ranking": with_index_reasons, "parent_decisions": with_parent_reasons}
# Far more than any page shows, so that a figure is not rounded twice.
DECIMALS = 9

Table = dict[str, Any]


def query_text(name: str) -> str:
    return (QUERIES / f"{name}.sql").read_text(encoding="utf-8")


def report_tables(release: Release) -> dict[str, Table]:
    rules = _built_rules(release)
    _create_used_signals(release, rules)
    names = sorted(query.stem for query in QUERIES.glob("*.sql"))
    results = side_by_side(release.db, [partial(_result, release.manifest, rules, name) for name in names])
    tables = dict(zip(names, results, strict=True))
    steps = [(index_id, *step) for index_id, own in rules.items() for step in methodology(own)]
    shown = [(index_id, *each) for index_id, own in rules.items() for each in ranking_columns(own)]
    parents = [(own_id, *rule) for own_id, own in rules.items() if own.is_parent for rule in parent_rules(own).items()]
    return tables | {
        "parent_rules": _grouped(["parent_id", "name", "setting"], parents),
        "methodology": _grouped(["index_id", "title", "sentences"], steps),
        "ranking_columns": _grouped(["index_id", "field", "title", "uses"], shown),
    }


def _built_rules(release: Release) -> dict[str, Rules]:
    if not release.has("indexes"):
        return {}
    rules = read_rules(release.db, release.manifest["variables"], base_currency=release.base_currency)
    return {own: rules[own] for own in column(release.db, "select index_id from indexes order by 1") if own in rules}


def _create_used_signals(release: Release, rules: dict[str, Rules]) -> None:
    if not release.has("signal_summary"):
        return
    query = "select index_id, map(list(signal), list(signal_kind)) from signal_summary group by index_id"
    used = [
        {"index_id": index_id, "signal": signal, "title": title}
        for index_id, kinds in release.db.execute(query).fetchall()
        if index_id in rules
        for signal, title in signal_titles(rules[index_id], kinds).items()
    ]
    columns = json.dumps([dict.fromkeys(("index_id", "signal", "title"), "varchar")])
    statement = "create or replace table used_signals as select unnest(from_json(?, ?), recursive := true)"
    release.db.execute(statement, [json.dumps(used), columns])


def _result(manifest: dict[str, Any], rules: dict[str, Rules], name: str, cursor: Connection) -> Table:
    text, release = query_text(name), Release(manifest, cursor)
    if (needed := re.match(r"-- needs (\w+)", text)) and not release.has(needed[1]):
        return _grouped([], [])
    if name in WITH_REASONS:
        rows = WITH_REASONS[name](release, rules, text)
        return _grouped(list(rows[0]) if rows else [], (row.values() for row in rows))
    result = release.db.execute(text)
    return _grouped([title for title, *_ in result.description], result.fetchall())


def _grouped(columns: Sequence[str], rows: Iterable[Iterable[Any]]) -> Table:
    """The rows, in lists by their first column."""
    groups: dict[str, list[list[Any]]] = {}
    for group, *cells in rows:
        groups.setdefault(group, []).append([round(cell, DECIMALS) if type(cell) is float else cell for cell in cells])
    return {"columns": columns, "groups": list(groups.items())}
