"""`indexbook import`: from files that people can download to input tables."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from indexbook.common.database import connect, literal
from indexbook.editing.folder import edit_folder
from indexbook.importing.calendars import import_holidays
from indexbook.importing.funds import import_holdings
from indexbook.importing.funds.files import layout_of, read_holdings
from indexbook.importing.funds.holdings import Holding, equities
from indexbook.importing.job import Import, ImportOptions, Progress
from indexbook.importing.ledger import FILE, Ledger
from indexbook.importing.members import import_members
from indexbook.importing.parent import import_parent
from indexbook.importing.quotes import import_prices
from indexbook.importing.rates import import_ecb, import_fred
from indexbook.importing.sec import import_sec
from indexbook.importing.series import import_series
from indexbook.importing.simfin import import_simfin
from indexbook.reading.session import Reading, ReadOptions

IMPORTERS: dict[str, Callable[[Import, Sequence[Path]], None]] = {
    "ecb": import_ecb,
    "fred": import_fred,
    # A price file's columns show how it is adjusted, so these share one importer.
    "prices": import_prices,
    "yahoo": import_prices,
    "yfinance": import_prices,
    "stooq": import_prices,
    "ishares": partial(import_holdings, "ishares"),
    "spdr": partial(import_holdings, "spdr"),
    "invesco": partial(import_holdings, "invesco"),
    "members": import_members,
    "fx": partial(import_series, "fx_rates"),
    "levels": partial(import_series, "external_levels"),
    "sec": import_sec,
    "simfin": import_simfin,
    "parent": import_parent,
    "holidays": import_holidays,
}


def import_files(
    kind: str,
    files: Sequence[Path],
    folder: Path,
    options: ImportOptions,
    reading: ReadOptions,
    progress: Progress = lambda name, total: None,
) -> list[str]:
    """Adds the files to the data folder, or refuses and changes nothing. Gives what there is to tell the user."""
    with TemporaryDirectory() as scratch, connect() as db:
        db.execute(f"set temp_directory = {literal(Path(scratch, 'spill'))}")
        with edit_folder(Reading(db, Path(scratch), reading), folder, "imported.csv", borrows_options=True) as edit:
            job = Import(edit, options, Ledger.of(folder), progress)
            IMPORTERS[kind](job, files)
            if job.ledger != Ledger.of(folder):
                edit.draft(folder / FILE).write_text(job.ledger.text(), encoding="utf-8")
        return edit.recovered + job.report.lines()


def published_holdings(
    reading: Reading, path: Path, known: set[str]
) -> tuple[date | None, list[Holding], list[str]] | None:
    """The day, equities and warnings of a holdings file that an importer knows. None for any other file.

    Each equity's `weight` is its part of the equities alone.
    """
    with edit_folder(reading, reading.scratch / "no folder", "imported.csv") as edit:
        # No line is left out for its sector or its market, which do not matter here. The day stands for none.
        options = ImportOptions(as_of=date.min, default_sector="20", everything=True)
        job = Import(edit, options, Ledger(), lambda name, total: None)
        if not (layout := layout_of(job, path)):
            return None
        found = read_holdings(job, path, layout)
        holdings = equities(job, path.name, layout, found, known)
    reading.refuse_if_problems(f"{path.name} is refused:")
    # SPDR's US files give weights, and no market values.
    size = "market_value" if any(holding["market_value"] for holding in holdings) else "weight"
    total = sum(holding[size] or 0 for holding in holdings)
    for holding in holdings:
        holding["weight"] = holding[size] / total if holding[size] is not None and total else None
    warnings = [line for line in job.report.lines() if line.startswith("Warning:")]
    return None if found.day == date.min else found.day, holdings, warnings
