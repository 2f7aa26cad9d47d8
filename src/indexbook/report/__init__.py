"""report.html: one file that holds its data, its scripts and its chart library, and asks the network for nothing."""

import base64
import gzip
import json
from importlib.metadata import distribution
from pathlib import Path

import jinja2

from indexbook.report.tables import report_tables
from indexbook.results.release import Release

HERE = Path(__file__).parent
# These scripts share one scope, with those in scripts/parts after them.
FRAME = ["data", "formats", "elements", "address", "controls", "columns", "csv", "table", "overflow", "colours"]
FRAME += ["charts", "indexes", "series", "pages", "printing"]
# Each script of scripts/pages, in the order of the menu and of an index's tabs. Its names are its own.
PAGES = [
    "overview",
    "factsheet",
    "derived",
    "holdings",
    "review",
    "parent_review",
    "min_vol",
    "next_open",
    "attribution",
    "signals",
    "costs",
    "compare",
    "breaches",
    "risk",
    "backtest",
    "property",
    "quality",
]


def write_report(release: Release, path: Path) -> None:
    content = {"manifest": release.manifest, "base_currency": release.base_currency, "tables": report_tables(release)}
    data = json.dumps(content, separators=(",", ":"), default=str, allow_nan=False)
    # Reading the file spares the second that importing plotly takes.
    plotly = Path(str(distribution("plotly").locate_file("plotly/package_data/plotly.min.js")))
    page = jinja2.Template(_text(HERE / "page.html")).render(
        style="\n".join(_text(HERE / "styles" / f"{name}.css") for name in ("page", "tables", "phone", "print")),
        # Compressed, the daily levels of a hundred indexes fit, and no name can end the element that holds the data.
        data=base64.b64encode(gzip.compress(data.encode(), compresslevel=5, mtime=0)).decode(),
        plotly=_text(plotly),
        script=_script(HERE / "scripts"),
    )
    path.write_text(page, encoding="utf-8")


def _script(folder: Path) -> str:
    shared = [*(folder / "frame" / f"{name}.js" for name in FRAME), *sorted((folder / "parts").glob("*.js"))]
    pages = ("{\n" + _text(folder / "pages" / f"{name}.js") + "}" for name in PAGES)
    return "\n".join([*map(_text, shared), *pages, _text(folder / "main.js")])


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8")
