"""Commands that read a release."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from indexbook.cli import options

review = click.option("--review", metavar="DATE", help="The review's date or month.  [default: the latest]")
span_start = click.option(
    "--from", "start", metavar="DATE", help="The close to start from, or the first month or year."
)
span_end = click.option("--to", "end", metavar="DATE", help="The close to end at, or the last month or year.")


@click.command()
@click.argument("index_id")
@click.argument("security", metavar="SECURITY")
@review
@options.out
@options.release
def explain(index_id: str, security: str, review: str | None, out: Path, number: int | None) -> None:
    """Say why a security, given by id or name, is in or out of an index or a parent, and at what weight."""
    from indexbook.api.release import open_release

    with open_release(out, number) as release:
        release.print_explanation(index_id, security, review)


@click.command()
@click.argument("first", metavar="A")
@click.argument("second", metavar="[B]", required=False)
@click.option("--return-type", type=click.Choice(["price", "gross", "net"]), default="gross", show_default=True)
@span_start
@span_end
@options.out
@options.release
def compare(
    first: str, second: str | None, return_type: str, start: str | None, end: str | None, out: Path, number: int | None
) -> None:
    """Compare two indexes, blends or external series: rules, performance and holdings.

    With one index and --release N, compare it in that release and in the current one.
    """
    from indexbook.api.release import open_release

    if not second and not number:
        raise click.UsageError("Name a second index, or give --release N to compare A with itself in that release.")
    with open_release(out, number) as release, open_release(out) as current:
        other = current if number and second in (None, first) else None
        release.compare(first, second, other=other, return_type=return_type, start=start, end=end).print()


@click.command()
@click.argument("index_id")
@span_start
@span_end
@click.option("--by", type=click.Choice(["security", "sector", "country"]), default="security", show_default=True)
@click.option("--limit", type=click.IntRange(0), default=10, show_default=True, help="Rows at each end. 0 is all.")
@click.option("--file", type=options.FILE, help="Write every row to this .csv or .xlsx file instead.")
@options.out
@options.release
def attribute(
    index_id: str,
    start: str | None,
    end: str | None,
    by: str,
    limit: int,
    file: Path | None,
    out: Path,
    number: int | None,
) -> None:
    """Say which securities, sectors or countries made an index lead or lag its parent, over a span of months."""
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say
    from indexbook.results.attributing import attribution, export_attribution, print_attribution
    from indexbook.results.release import open_release

    with open_release(OutputFolder(out).release(number)) as release:
        found = attribution(release, index_id, start, end, by)
        if file:
            say(export_attribution(release, found, file))
        else:
            print_attribution(release, found, limit)


@click.command()
@click.argument("index_id")
@review
@click.option(
    "--fund-size", type=options.AMOUNT, help="Add the trades, in shares, of a fund of this size in the base currency."
)
@click.option("--reserve", is_flag=True, help="Export the review's reserve list instead.")
@click.option("--holdings", "day", type=options.DAY, help="Export the holdings after that day's close instead.")
@click.option("--open", "is_open", is_flag=True, help="Export the next open and the coming events instead.")
@click.option("--levels", is_flag=True, help="Export the levels instead.")
@click.option("--to", "file", type=options.FILE, help="A .csv or .xlsx file.")
@click.option("--format", "form", type=click.Choice(["csv", "xlsx"]), help="[default: by --to, or else csv]")
@options.out
@options.release
def export(
    index_id: str,
    review: str | None,
    fund_size: float | None,
    reserve: bool,
    day: date | None,
    is_open: bool,
    levels: bool,
    file: Path | None,
    form: str | None,
    out: Path,
    number: int | None,
) -> None:
    """Write a review's constituents and changes for a trading desk, or an index's holdings, next open or levels."""
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say
    from indexbook.results import exporting
    from indexbook.results.lookup import find_parent_review, find_review
    from indexbook.results.next_open import export_open
    from indexbook.results.release import open_release

    if sum([bool(review or fund_size or reserve), bool(day), is_open, levels]) > 1 or (reserve and fund_size):
        raise click.UsageError(
            "Export one thing: a review (--review, --fund-size), its --reserve, --holdings, --open or --levels."
        )
    with open_release(OutputFolder(out).release(number)) as release:
        if (is_parent := release.rules(index_id).is_parent) and (reserve or fund_size):
            raise click.UsageError(f"{index_id} is a parent, whose reviews have no reserve and no trades.")
        if day:
            say(exporting.export_holdings(release, index_id, day, file, form))
        elif is_open:
            say(export_open(release, index_id, file, form))
        elif reserve:
            say(exporting.export_reserve(release, find_review(release, index_id, review), file, form))
        elif levels:
            say(exporting.export_levels(release, index_id, file, form))
        elif is_parent:
            say(exporting.export_parent_review(release, find_parent_review(release, index_id, review), file, form))
        else:
            say(exporting.export_review(release, find_review(release, index_id, review), file, form, fund_size))


@click.command()
@click.option("--check", "checks", metavar="NAME", multiple=True, help="Only this check. Repeat it for several.")
@click.option("--severity", type=click.Choice(["warning", "notice"]), help="Only warnings, or only notices.")
@click.option("--security", "--company", metavar="TEXT", help="Only this security, by id or name.")
@click.option("--table", metavar="NAME", help="Only those about this table, such as shares.")
@click.option("--from", "start", type=options.DAY, help="Only those dated on or after this day.")
@click.option("--until", "end", type=options.DAY, help="Only those dated on or before this day.")
@click.option("--limit", type=click.IntRange(0), default=100, show_default=True, help="How many to print. 0 is all.")
@click.option("--to", "file", type=options.FILE, help="Write them all to this .csv or .xlsx file instead.")
@click.option("--corrections", type=options.FILE, help="Write the proposed repairs to this .csv or .xlsx file.")
@options.out
@options.release
def findings(
    limit: int, file: Path | None, corrections: Path | None, out: Path, number: int | None, **filters: Any
) -> None:
    """List every case of suspicious data with its file and line, or write the repairs that the evidence supports."""
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say
    from indexbook.results.findings import Filter, export_occurrences, print_occurrences, write_corrections
    from indexbook.results.release import open_release

    if corrections and not file and any(filters.values()):
        raise click.UsageError(
            "--corrections writes the whole table, so it takes no filter. Remove rows from the file."
        )
    with open_release(OutputFolder(out).release(number)) as release:
        if file:
            say(export_occurrences(release, Filter(**filters), file))
        if corrections:
            say(write_corrections(release, corrections))
        if not file and not corrections:
            print_occurrences(release, Filter(**filters), limit)
