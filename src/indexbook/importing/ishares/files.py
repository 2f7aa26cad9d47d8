"""The forms of a holdings file: CSV in six languages, and the XML that the site calls .xls."""

import csv
import html
import re
from datetime import date
from pathlib import Path
from typing import Any

from indexbook.common.errors import Problem, UnreadableFile, shown
from indexbook.importing.job import Import
from indexbook.reading.dates import parse_dates
from indexbook.reading.declarations import Column, Table, simplified
from indexbook.reading.delimited import csv_rows, find_header
from indexbook.reading.files import OLD_EXCEL_MAGIC, check_file
from indexbook.reading.layout import Row, header_score, match_header
from indexbook.reading.text import ZIP_MAGIC, TextFile, open_text

Cells = dict[str, Any]

REQUIRED = ("ticker", "name", "sector", "location", "market_currency")
EQUITY = ("equity", "aktien", "azionario", "actions", "aandelen", "rentavariable", "acciones")
NUMBERS = ("market_value", "quantity")
HEADERS = {
    "ticker": "Issuer Ticker|Emittententicker|Ticker dell'emittente|Ticker de l'émetteur|Beurscode emittent|Beurscode",
    "name": "Nome|Nom|Naam|Nombre",
    "sector": "Sektor|Settore|Secteur",
    "asset_class": "Anlageklasse|Classe d'actif|Classe d'actifs|Beleggingscategorie|Clase de activo",
    "location": "Location of Risk|Standort|Area Geografica|Lieu|Localisation|Locatie|Localización",
    "market_currency": "Marktwährung|Valuta di mercato|Devise de marché|Beursvaluta|Marktvaluta|Divisa de mercado",
    "exchange": "Börse|Cambio|Bourse|Place boursière|Beurs|Bolsa|Mercado",
    "isin": "Code ISIN",
    "sedol": "Code SEDOL",
    "market_value": "Marktwert|Valore di mercato|Valeur de marché|Marktwaarde|Valor de mercado",
    "quantity": "Shares|Nominal|Nominale|Nominaal|Aandelen|Acciones",
}
HOLDINGS = Table(
    "holdings",
    tuple(
        Column(name, "varchar", required=name in REQUIRED, aliases=tuple(HEADERS[name].split("|"))) for name in HEADERS
    ),
)
AS_OF = re.compile(
    r"(fund)?holdingsasof|asof|fonds(position|bestande|posities)per|al|.*(positions|titres).*au|.*afecha(de)?"
)


def is_holdings_file(job: Import, path: Path) -> bool:
    """Whether it is text, with a header that has every column that iShares' files have."""
    if check_file(path, path.name) in (OLD_EXCEL_MAGIC, ZIP_MAGIC, b"PAR1") or path.suffix.lower() == ".xlsx":
        return False
    _, (_, cells) = find_header(_as_text(job, path), path.name, HOLDINGS)
    return set(REQUIRED) <= {own.name for cell in cells if (own := HOLDINGS.headers().get(simplified(cell)))}


def read_holdings(job: Import, path: Path) -> tuple[date, list[Cells]]:
    """The file's day, and its rows by column name, with their `line`."""
    text = _as_text(job, path)
    delimiter, header_row = find_header(text, path.name, HOLDINGS)
    rows = list(csv_rows(text.path, path.name, delimiter))
    # A fund of funds lists those first, and then what they hold, under a header of its own.
    headers = [row for row in rows if header_score(row[1], HOLDINGS) >= len(REQUIRED)] or [header_row]
    header = match_header(job.reading, path.name, headers[-1], HOLDINGS)
    job.report.count("Rows above a file's last table, left out", path.name, headers[-1][0] - headers[0][0])
    day, needed = _as_of(job, path, rows[: header.line]), max(header.positions.values())
    found: list[Cells] = []
    for line, cells in rows[header.line :]:
        if len(cells) > needed and any(cell.strip() for cell in cells[1:]):
            found.append({column.name: cells[at].strip() for column, at in header.positions.items()} | {"line": line})
        elif any(simplified(cell) in EQUITY for cell in cells[2:5]) or (
            line == rows[-1][0] and any(cells[1:2]) and re.fullmatch(r"[^a-z]{1,20}", cells[0])
        ):
            job.reading.problems.append(Problem(path.name, "has too few cells. The file may be cut short", line))
    _read_numbers(found)
    return day, found


def _as_text(job: Import, path: Path) -> TextFile:
    if check_file(path, path.name) == OLD_EXCEL_MAGIC or path.suffix.lower() == ".xlsx":
        raise UnreadableFile(path.name, "was saved by a spreadsheet. Save its holdings as CSV, or use the download")
    text = open_text(job.reading, path, path.name)
    content = text.path.read_text(encoding="utf-8-sig")
    if not content.lstrip("\ufeff \r\n").startswith("<?xml"):
        return text
    # The site's XML is often not well formed, so it is read by its tags.
    sheets = [_xml_rows(sheet) for sheet in re.split(r"<(?:ss:)?Worksheet\b", content)]
    rows = max(sheets, key=lambda rows: max((header_score(row, HOLDINGS) for row in rows[:50]), default=0))
    with (plain := job.reading.scratch / "holdings.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return TextFile(plain, len(rows), "utf-8")


def _xml_rows(sheet: str) -> list[list[str]]:
    rows = []
    for row in re.split(r"<(?:ss:)?Row\b", sheet)[1:]:
        cells: list[str] = []
        for cell in re.split(r"<(?:ss:)?Cell\b", row)[1:]:
            attributes, _, inside = cell.partition(">")
            if place := re.search(r'Index="(\d{1,3})"', attributes):
                cells += [""] * (int(place[1]) - 1 - len(cells))
            cells.append(" ".join(html.unescape(re.sub(r"<[^>]*>", "", inside)).split()))
        rows.append(cells)
    return rows


def _as_of(job: Import, path: Path, titles: list[Row]) -> date:
    for line, cells in titles:
        if len(cells) > 1 and AS_OF.fullmatch(label := simplified(cells[0])):
            # Only the US site puts the month first, and it is in English.
            order = job.reading.options.date_order or (None if "asof" in label else "dmy")
            (day,) = parse_dates([cells[1].strip()], order).values()
            if isinstance(day, date):
                return day
            if not job.options.as_of:
                raise UnreadableFile(path.name, f"{shown(cells[1])} {day}", line)
    if not job.options.as_of and not job.options.sheet_only:
        raise UnreadableFile(path.name, "does not say which day its holdings are for. Give --date")
    return job.options.as_of or date.today()


def _read_numbers(rows: list[Cells]) -> None:
    """Market values have cents, which show the decimal mark. A cell that is no number becomes None."""
    cells = [row.get(name, "") for row in rows for name in NUMBERS]
    commas, points = (sum(bool(re.search(rf"[{mark}]\d\d?$", cell)) for cell in cells) for mark in ",.")
    for row in rows:
        for name in NUMBERS:
            bare = re.sub(r"[\s'’]", "", row.get(name, ""))
            bare = bare.replace(".", "").replace(",", ".") if commas > points else bare.replace(",", "")
            row[name] = float(bare) if re.fullmatch(r"-?\d+(\.\d*)?([eE][-+]?\d\d?)?", bare) else None
