"""`indexbook import`."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from indexbook.cli import options

PRICES = ("prices", "yahoo", "yfinance", "stooq")
FUNDS = ("ishares", "spdr", "invesco")
KINDS = ["ecb", "fred", *PRICES, *FUNDS, "sec", "simfin", "members", "parent", "fx", "levels", "holidays"]
ONLY_FOR = {
    "as_traded": ("--as-traded", *PRICES),
    "everything": ("--all", "sec", "simfin", "members"),
    "float_shares": ("--float-shares", *FUNDS),
    "sheet": ("--sheet", *FUNDS),
    "largest": ("--largest", "parent"),
}
SHEET_FORMS = (".csv", ".xlsx")


@click.command("import")
@click.argument("kind", type=click.Choice(KINDS, case_sensitive=False))
@click.argument("files", metavar="FILE...", nargs=-1, type=click.Path(path_type=Path))
@click.option(
    "--to", "folder", metavar="DATA_DIR", type=click.Path(path_type=Path), help="The data folder.  [required]"
)
@click.option("--security-id", help="Prices: the security.  [default: the file's name]")
@click.option("--as-traded", is_flag=True, help="Prices: undo the split adjustment, and write the splits as events.")
@click.option("--currency", help="FRED: the rate's currency.  [default: from the series id]")
@click.option("--parent", help="Funds, members, parent: the parent_id.  [default: the fund's ticker, or largest_N]")
@click.option(
    "--date",
    "--as-of",
    "as_of",
    type=options.DAY,
    help="Funds: the day of an undated file. SEC, parent: the cut-off.",
)
@click.option("--default-sector", help="Funds, SEC, SimFin: the GICS sector of a security that has none.")
@click.option("--float-shares", is_flag=True, help="Funds: derive shares from the fund's holdings.")
@click.option(
    "--sheet", metavar="[FILE]", is_flag=False, flag_value="", help="Funds: write a sheet for `indexbook rebalance`."
)
@click.option("--all", "everything", is_flag=True, help="SEC, SimFin, members: all, and not only the folder's.")
@click.option("--largest", type=click.IntRange(1), help="Parent: how many securities.")
@click.option("--first-year", type=click.IntRange(1900, 2199), help="Holidays: the first year.  [default: 1990]")
@click.option("--last-year", type=click.IntRange(1900, 2199), help="Holidays: the last.  [default: five years ahead]")
@options.reading
def import_(kind: str, files: tuple[Path, ...], folder: Path | None, **given: Any) -> None:
    """Add downloaded prices, filings, fund holdings or rates to a data folder. A FILE may be a folder of them.

    `prices` tells the vendor by the header. It, `fx` and `levels` also read a table with a column for each id.
    `parent` takes no files: `indexbook import parent --largest 500 --to DATA_DIR`.
    For holidays, name exchanges in their place: `indexbook import holidays XNYS --to DATA_DIR`.
    """
    from indexbook.common.terminal import say, step
    from indexbook.importing import import_files
    from indexbook.importing.job import ImportOptions
    from indexbook.reading.session import ReadOptions

    for name, (flag, *kinds) in ONLY_FOR.items():
        if given[name] not in (None, False) and kind not in kinds:
            raise click.UsageError(f"{flag} is for {', '.join(kinds)}.")
    if not files and kind != "parent":
        raise click.UsageError("Missing argument 'FILE...'.")
    if not folder and not given["sheet"]:
        raise click.UsageError("Missing option '--to'.")
    if given["sheet"]:
        given["sheet"] = Path(given["sheet"])
    elif folder and given["sheet"] == "":
        given["sheet"], folder = (folder, None) if folder.suffix in SHEET_FORMS else (folder / "sheet.csv", folder)
    if folder and folder.is_file():
        raise click.UsageError(f"--to {folder} is a file, and must be a folder.")
    reading = ReadOptions(**{name: given.pop(name) for name in ("date_order", "decimal", "encoding", "timezone")})
    with step("Importing") as progress, TemporaryDirectory() as empty:
        chosen = ImportOptions(sheet_only=not folder, **given)
        messages = import_files(kind, files, folder or Path(empty), chosen, reading, progress)
    for message in messages:
        say(message, "yellow" if "Warning" in message else None)
