"""Commands that write to a data folder."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from indexbook.cli import options
from indexbook.common.errors import Refusal


@click.command()
@click.argument("folder", metavar="DIR", type=options.FOLDER)
@click.option("--securities", type=int, default=1500, show_default=True, help="How many securities.")
@click.option("--start", type=options.DAY, default="2017-11-01", show_default=True, help="The first day with prices.")
@click.option("--end", type=options.DAY, default="2025-11-14", show_default=True, help="The last day with prices.")
@click.option("--seed", type=int, default=7, show_default=True, help="The same seed gives the same market.")
@click.option("--events/--no-events", default=True, show_default=True, help="Corporate events and suspensions.")
@click.option("--extras/--no-extras", default=True, show_default=True, help="Risk submitters and a property market.")
@click.option("--templates/--no-templates", default=True, show_default=True, help="The example indexes and parent.")
def demo(folder: Path, securities: int, start: date, end: date, **choices: Any) -> None:
    """Write a synthetic market to DIR, in the input layout."""
    from indexbook.common.terminal import say
    from indexbook.demo import MarketSpec, is_safe_to_write, write_market

    try:
        spec = MarketSpec(securities=securities, start=start, end=end, **choices)
    except ValueError as error:
        raise Refusal(str(error)) from None
    if not is_safe_to_write(folder):
        raise Refusal(f"{folder} holds input tables that are not demo data. Choose an empty or new folder.")
    rows = write_market(folder, spec)
    say(f"Wrote a synthetic market to {folder}: {securities:,} securities and {rows['prices']:,} prices.")
