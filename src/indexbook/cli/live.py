"""Commands for running a live index."""

import math
import sys
from datetime import date
from pathlib import Path
from typing import Any

import click

from indexbook.cli import options

data_dir = click.argument("folder", metavar="DATA_DIR", type=options.EXISTING_FOLDER)


@click.command()
@data_dir
@options.out
@click.option("--index", "index_ids", metavar="ID", multiple=True, help="Only this index or parent.  [default: all]")
@click.option("--through", type=options.DAY, help="Only up to this day.")
@click.option("--add-shares", is_flag=True, help="Also fill in the shares of official reviews that have only weights.")
@options.reading
def lock(
    folder: Path, out: Path, index_ids: tuple[str, ...], through: date | None, add_shares: bool, **reading: Any
) -> None:
    """Make the current release's final reviews and levels official, in DATA_DIR, so that no later run changes them."""
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say
    from indexbook.live import locking
    from indexbook.reading.session import ReadOptions

    read = ReadOptions(**reading)
    for message in locking.lock(folder, OutputFolder(out), index_ids, through, read, add_shares=add_shares):
        say(message)


@click.command()
@data_dir
@click.option("--index", "index_id", metavar="ID", required=True, help="The index or parent.")
@click.option("--from", "since", type=options.DAY, required=True, help="The first day to remove.")
@options.reading
def unlock(folder: Path, index_id: str, since: date, **reading: Any) -> None:
    """Remove the official reviews and levels of an index or a parent from DATA_DIR, from a day on."""
    from indexbook.common.terminal import say
    from indexbook.live import locking
    from indexbook.reading.session import ReadOptions

    for message in locking.unlock(folder, index_id, since, ReadOptions(**reading)):
        say(message)


@click.command()
@click.argument("index_id")
@click.argument("holdings", metavar="FILE", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--date", "day", type=options.DAY, help="The close to compare at.  [default: the file's, or the last]")
@click.option(
    "--tolerance",
    type=click.FloatRange(0),
    default=0.0001,
    show_default=True,
    help="The largest difference to let pass: in a weight, and in proportion for prices and shares.",
)
@click.option("--to", "file", type=options.FILE, help="A .csv or .xlsx file for the differences.")
@options.out
@options.release
@options.reading
def reconcile(
    index_id: str,
    holdings: Path,
    day: date | None,
    tolerance: float,
    file: Path | None,
    out: Path,
    number: int | None,
    **reading: Any,
) -> None:
    """Hold a fund's or a provider's holdings FILE against an index. Exit status 1 means that they differ."""
    from indexbook.common.errors import Refusal
    from indexbook.common.output_folder import OutputFolder
    from indexbook.live import reconciling
    from indexbook.reading.session import ReadOptions
    from indexbook.results.release import open_release
    from indexbook.results.spreadsheets import form_of

    if not math.isfinite(tolerance):
        raise Refusal("--tolerance must be a number, such as 0.0001.")
    if file and form_of(file) and file.exists() and file.samefile(holdings):
        raise Refusal(f"--to {file} is the holdings file itself. Choose another file.")
    with open_release(OutputFolder(out).release(number)) as release:
        result = reconciling.reconcile(release, index_id, holdings, day, tolerance, ReadOptions(**reading))
    result.print()
    if file:
        result.write(file)
    sys.exit(1 if result.differences else 0)


@click.command()
@click.argument("sheet", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--index", "index_id", metavar="ID", help="Its rules.  [default: the one index of --rules]")
@click.option("--date", "day", type=options.DAY, required=True, help="The day of the review, its data and its weights.")
@click.option("--to", "file", type=options.FILE, required=True, help="A .csv or .xlsx file.")
@options.rules
@options.variables
@options.reading
def rebalance(
    sheet: Path,
    index_id: str | None,
    day: date,
    file: Path,
    rules_dirs: tuple[Path, ...],
    variables_text: str | None,
    **reading: Any,
) -> None:
    """Compute one review from SHEET, which has a row for each member of the parent."""
    from indexbook.common.errors import Refusal
    from indexbook.common.terminal import say, step
    from indexbook.live import rebalancing
    from indexbook.project.variables import parse_variables
    from indexbook.reading.session import ReadOptions
    from indexbook.results.exporting import write_review
    from indexbook.results.spreadsheets import form_of

    form_of(file)
    if file.exists() and file.samefile(sheet):
        raise Refusal(f"--to {file} is the sheet itself. Choose another file.")
    variables = parse_variables(variables_text)
    with step("Rebalancing") as progress:
        result = rebalancing.rebalance(sheet, day, index_id, rules_dirs, ReadOptions(**reading), variables, progress)
    for warning in result.warnings:
        say(f"Warning: {warning}", "yellow")
    say(write_review(result.rows, result.reserve, result.review, file))
