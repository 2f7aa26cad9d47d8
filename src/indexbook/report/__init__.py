"""report.html: one file that holds its data, its scripts and its chart library, and asks the network for nothing."""

import json
import re
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import jinja2

from indexbook.common.database import column
from indexbook.results.describing_parents import methodology
from indexbook.results.release import Release
from indexbook.results.rules import read_rules

HERE = Path(__file__).parent
SCRIPTS = ["elements", "charts", "series", "overview", "factsheet", "portfolio", "review", "compare"]
SCRIPTS += ["min_vol", "risk", "property", "quality", "main"]


def write_report(release: Release, path: Path) -> None:
    tables = {query.stem: _result(release, _text(query)) for query in sorted((HERE / "queries").glob("*.sql"))}
    tables["methodology"] = _methodologies(release)
    data = json.dumps(
        {"manifest": release.manifest, "tables": tables}, separators=(",", ":"), default=str, allow_nan=False
    )
    # Reading the file spares the second that importing plotly takes.
    plotly = Path(str(distribution("plotly").locate_file("plotly/package_data/plotly.min.js")))
    page = jinja2.Template(_text(HERE / "page.html")).render(
        style=_text(HERE / "page.css"),
        # With no `<` in it, no name can end the script element that holds the data.
        data=data.replace("<", "\\u003c"),
        plotly=_text(plotly),
        script="\n".join(_text(HERE / "scripts" / f"{name}.js") for name in SCRIPTS),
    )
    path.write_text(page, encoding="utf-8")


def _methodologies(release: Release) -> dict[str, Any]:
    """The rules of each index and built parent, as `indexbook describe` gives them."""
    groups = []
    if release.has("indexes"):
        rules, built = (
            read_rules(release.db, release.manifest["variables"], base_currency=release.base_currency),
            column(release.db, "select index_id from indexes"),
        )
        groups = [(index_id, methodology(rules[index_id])) for index_id in sorted(rules.keys() & built)]
    return {"columns": ["index_id", "title", "sentences"], "groups": groups}


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def query_text(name: str) -> str:
    return _text(HERE / "queries" / f"{name}.sql")


def _result(release: Release, text: str) -> dict[str, Any]:
    """A query's rows, in lists by their first column. Its first line names the table without which it is empty."""
    needed = re.match(r"-- needs (\w+)", text)
    if needed and not release.has(needed[1]):
        return {"columns": [], "groups": []}
    result = release.db.execute(text)
    columns = [name for name, *_ in result.description]
    groups: dict[str, list[list[Any]]] = {}
    for group, *cells in result.fetchall():
        groups.setdefault(group, []).append(cells)
    return {"columns": columns, "groups": list(groups.items())}
