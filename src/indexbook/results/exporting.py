"""`indexbook export`: a review as a spreadsheet. No name in it can become a formula."""

import csv
import re
from pathlib import Path
from typing import Any

from indexbook.errors import Refusal
from indexbook.results.release import Release

Row = dict[str, Any]

REVIEW_ROWS = """
    select
        index_id, review_date, status, security_id, name,
        coalesce(constituents.issuer_id, securities.issuer_id) as issuer_id,
        country, currency, sector_name as sector, change, reason, weight_before, weight_after as weight,
        weight_after - weight_before as weight_change, parent_weight, constraint_factor
    from review_changes
    join reviews using (index_id, review_date)
    join securities using (security_id)
    left join review_constituents as constituents using (index_id, review_date, security_id)
    where index_id = ? and review_date = ?
    order by round(weight_after, 12) desc, weight_before desc, security_id"""
STARTS_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")


def export_review(release: Release, review: Row, file: Path | None, form: str | None) -> str:
    if file is None:
        file = Path(f"{re.sub(r'[^A-Za-z0-9_]', '_', review['index_id'])}_{review['review_date']}.{form or 'csv'}")
    ending = file.suffix.lower().lstrip(".")
    if ending not in ("csv", "xlsx") or form not in (None, ending):
        raise Refusal(f"--to {file} must end in {f'.{form}' if form else '.csv or .xlsx'}.")
    rows = release.rows(REVIEW_ROWS, review["index_id"], review["review_date"])
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = file.with_name(f".{file.name}.exporting")
    try:
        (_write_csv if ending == "csv" else _write_workbook)(rows, draft)
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)
    return (
        f"Wrote {file}: the {review['status'].replace('_', ' ')} review of {review['review_date']}, with "
        f"{review['constituent_count']:,} constituents, {review['additions']:,} additions and "
        f"{review['deletions']:,} deletions."
    )


def _write_csv(rows: list[Row], file: Path) -> None:
    """A CSV has no types, so text that a spreadsheet would run gets a leading apostrophe."""
    # The byte-order mark makes Excel read it as UTF-8.
    with file.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(rows[0])
        for row in rows:
            writer.writerow(
                f"'{cell}" if isinstance(cell, str) and STARTS_FORMULA.match(cell) else cell for cell in row.values()
            )


def _write_workbook(rows: list[Row], file: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheets = {
        "Constituents": [row for row in rows if row["change"] != "deletion"],
        "Changes": sorted(rows, key=lambda row: (row["change"], -abs(row["weight_change"]))),
    }
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, listed in sheets.items():
        sheet = book.create_sheet(title)
        for column, name in enumerate(rows[0], 1):
            sheet.cell(1, column, name).font = Font(bold=True)
            longest = max(len(str(row[name])) if isinstance(row[name], str) else 10 for row in rows)
            sheet.column_dimensions[get_column_letter(column)].width = min(max(longest, len(name) + 2), 45) + 2
            for line, value in enumerate((row[name] for row in listed), 2):
                if isinstance(value, str):
                    cell = sheet.cell(line, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                    cell.data_type, cell.number_format = "s", "@"
                elif isinstance(value, float):
                    sheet.cell(line, column, value).number_format = "0.0000%" if "weight" in name else "0.0000"
                else:
                    sheet.cell(line, column, value)
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = sheet.dimensions
    book.save(file)
