"""Commands that write to a data folder."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from indexbook.cli import options
from indexbook.errors import Refusal

KINDS = ["ecb", "fred", "yahoo", "yfinance", "stooq", "ishares", "holidays"]


@click.command()
@click.argument("folder", metavar="DIR", type=options.FOLDER)
@click.option("--securities", type=int, default=1500, show_default=True, help="How many securities.")
@click.option("--start", type=options.DAY, default="2017-11-01", show_default=True, help="The first day with prices.")
@click.option("--end", type=options.DAY, default="2025-11-14", show_default=True, help="The last day with prices.")
@click.option("--seed", type=int, default=7, show_default=True, help="The same seed gives the same market.")
@click.option("--events/--no-events", default=True, show_default=True, help="Corporate events and suspensions.")
@click.option("--extras/--no-extras", default=True, show_default=True, help="Risk submitters and a property market.")
@click.option("--templates/--no-templates", default=True, show_default=True, help="A few indexes from the templates.")
def demo(folder: Path, securities: int, start: date, end: date, **choices: Any) -> None:
    """Write a synthetic market to DIR, in the input layout."""
    from indexbook.demo import MarketSpec, is_safe_to_write, write_market
    from indexbook.terminal import say

    try:
        spec = MarketSpec(securities=securities, start=start, end=end, **choices)
    except ValueError as error:
        raise Refusal(str(error)) from None
    if not is_safe_to_write(folder):
        raise Refusal(f"{folder} holds input tables that are not demo data. Choose an empty or new folder.")
    rows = write_market(folder, spec)
    say(f"Wrote a synthetic market to {folder}: {securities:,} securities and {rows['prices']:,} prices.")


@click.command("import")
@click.argument("kind", type=click.Choice(KINDS, case_sensitive=False))
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=click.Path(dir_okay=False, path_type=Path))
@click.option("--to", "folder", metavar="DATA_DIR", type=options.FOLDER, required=True, help="The data folder.")
@click.option("--security-id", help="Prices: the security.  [default: the file's name]")
@click.option("--currency", help="FRED: the rate's currency.  [default: from the series id]")
@click.option("--parent", help="iShares: the parent_id.  [default: the ticker in the file's name]")
@click.option("--date", "as_of", type=options.DAY, help="iShares: the day of a file that does not state one.")
@click.option("--default-sector", help="iShares: the GICS sector of an equity that has none.")
@click.option("--first-year", type=click.IntRange(1900, 2199), help="Holidays: the first year.  [default: 1990]")
@click.option("--last-year", type=click.IntRange(1900, 2199), help="Holidays: the last.  [default: five years ahead]")
@options.reading
def import_(kind: str, files: tuple[Path, ...], folder: Path, as_of: date | None, **given: Any) -> None:
    """Add downloaded FX rates, short rates, prices or fund holdings to a data folder.

    For holidays, name exchanges in place of files: `indexbook import holidays XNYS --to DATA_DIR`.
    """
    from indexbook.importing import import_files
    from indexbook.importing.job import ImportOptions
    from indexbook.reading.session import ReadOptions
    from indexbook.terminal import say

    reading = ReadOptions(**{name: given.pop(name) for name in ("date_order", "decimal", "encoding")})
    for message in import_files(kind, files, folder, ImportOptions(as_of=as_of, **given), reading):
        say(message, "yellow" if "Warning" in message else None)
