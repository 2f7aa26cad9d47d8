"""Commands that read the current release."""

from pathlib import Path

import click

from indexbook.cli import options

review = click.option("--review", metavar="DATE", help="The review's date or month.  [default: the latest]")


@click.command()
@click.argument("index_id")
@click.argument("security", metavar="SECURITY")
@review
@options.out
def explain(index_id: str, security: str, review: str | None, out: Path) -> None:
    """Say why a security, given by id or name, is in or out of an index, and at what weight."""
    from indexbook.output_folder import OutputFolder
    from indexbook.results.explaining import print_explanation
    from indexbook.results.lookup import find_review, find_security
    from indexbook.results.release import open_release

    with open_release(OutputFolder(out).latest_release()) as release:
        print_explanation(release, find_review(release, index_id, review), find_security(release, security))


@click.command()
@click.argument("index_id")
@review
@click.option("--to", "file", type=click.Path(dir_okay=False, path_type=Path), help="A .csv or .xlsx file.")
@click.option("--format", "form", type=click.Choice(["csv", "xlsx"]), help="[default: by --to, or else csv]")
@options.out
def export(index_id: str, review: str | None, file: Path | None, form: str | None, out: Path) -> None:
    """Write a review's constituents and changes for a trading desk."""
    from indexbook.output_folder import OutputFolder
    from indexbook.results.exporting import export_review
    from indexbook.results.lookup import find_review
    from indexbook.results.release import open_release
    from indexbook.terminal import say

    with open_release(OutputFolder(out).latest_release()) as release:
        say(export_review(release, find_review(release, index_id, review), file, form))
