"""Reading report.html: its data, and its pages in a real browser."""

import base64
import csv
import gzip
import io
import re
import shutil
from pathlib import Path

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# These spare CPU time: the browser's own toolbars, and optimizing scripts that run only a few times.
LEAN = ["--disable-gpu", "--js-flags=--no-turbofan --no-maglev"]
LEAN += ["--disable-features=WebUIReloadButton,InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup"]
DESKTOP, PHONE = 1280, 390

VISIT = """view => location.hash === view || new Promise(done => {
    addEventListener("hashchange", done, {once: true}); location.hash = view; })"""
ROWS = """table => [...table.querySelectorAll("tr:not(.below)")].map(
    row => [...row.cells].map(cell => cell.textContent.trim()))"""
FIGURES = """() => [...document.querySelectorAll(".figures div, .dates div")].map(
    each => [each.firstChild.textContent, each.lastChild.firstChild.textContent])"""
TRACES = "chart => chart.data.map(({name, x, y, line, marker}) => ({name, x, y, colour: (line ?? marker).color}))"
NO_DRAWING = "<script>Plotly = {newPlot: (chart, traces) => chart.data = traces, purge() {}}</script>"


def report_data(file: Path) -> str:
    """The JSON that a report carries."""
    packed = re.search(r'<script id="data"[^>]*>([^<]*)<', file.read_text(encoding="utf-8"))[1]
    return gzip.decompress(base64.b64decode(packed)).decode()


def without_its_chart_library(file: Path, folder: Path) -> Path:
    """A copy whose charts keep their points but are not drawn. The library takes over a second to load."""
    text, copy = file.read_text(encoding="utf-8"), folder / "report.html"
    before, after = text[: text.index("<script>")], text[text.rindex('<script type="module">') :]
    copy.write_text(before + NO_DRAWING + after, encoding="utf-8")
    return copy


def as_shown(text: str):
    """What a figure must be to be written so. A dash stands for none."""
    if text == "–":
        return None
    number, decimals, unit = re.search(r"([+−]?[\d,]+(?:\.(\d+))?)(%?)", text).groups("")
    scale = 0.01 if unit else 1
    value = float(number.replace("−", "-").replace(",", "")) * scale
    return pytest.approx(value, abs=0.502 * scale * 10 ** -len(decimals))


def id_of(row):
    return row["Security"].split()[-1]


class Report:
    """One report in one tab. Anything that it logs, throws or fetches is kept in `troubles`."""

    def __init__(self, browser, file):
        self.page, self.troubles, self.address = browser.new_page(), [], file.as_uri()
        self.file = file
        self.page.set_default_timeout(30_000)
        self.page.on("console", lambda message: self.troubles.append(message.text))
        self.page.on("pageerror", self.troubles.append)
        self.page.on("dialog", lambda dialog: (self.troubles.append("a dialog"), dialog.dismiss()))
        own = (self.address, "blob:")
        self.page.on("request", lambda request: request.url.startswith(own) or self.troubles.append(request.url))
        self.page.goto(self.address)
        self.page.wait_for_selector("h1")

    def resize(self, width):
        self.page.set_viewport_size({"width": width, "height": 800})

    def visit(self, view):
        self.page.evaluate(VISIT, f"#{view.lstrip('#')}")
        assert not self.troubles, view
        return self

    def reload(self):
        self.page.reload()
        self.page.wait_for_selector("h1")

    @property
    def text(self):
        return self.page.inner_text("main")

    @property
    def view(self):
        return self.page.evaluate("location.hash")

    def links(self, within):
        return self.page.eval_on_selector_all(f"{within} a", "links => links.map(link => link.getAttribute('href'))")

    def table(self, name):
        """The rows that are shown, as dicts by the columns' titles. A table with no rows is not on the page."""
        found = self.page.query_selector(f"[data-table='{name}']")
        titles, *rows = found.evaluate(ROWS) if found else [[]]
        return [dict(zip(titles, row, strict=True)) for row in rows]

    def measures(self, name):
        return {row.pop("Measure"): row for row in self.table(name)}

    def figures(self):
        return dict(self.page.evaluate(FIGURES))

    def traces(self, label):
        return {trace["name"]: trace for trace in self.page.eval_on_selector(f".chart[aria-label^='{label}']", TRACES)}

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.click(f"#{name}-csv")
        return list(csv.DictReader(io.StringIO(started.value.path().read_text(encoding="utf-8-sig"), newline="")))
