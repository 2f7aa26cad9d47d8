"""Commands that tell of rules."""

from pathlib import Path
from typing import Any

import click

from indexbook.cli import options


@click.command()
@click.argument("index_id")
@options.rules
@options.out
@options.release
@options.reading
def describe(index_id: str, rules_dirs: tuple[Path, ...], out: Path, number: int | None, **reading: Any) -> None:
    """Print the rules of an index, a parent or a template in plain words, with its bases and defaults applied.

    They are those of the release in --out, or with --rules those of a folder that has not been run.
    """
    from indexbook.api.definitions import parent_templates, resolve_rules
    from indexbook.common.output_folder import OutputFolder
    from indexbook.common.terminal import say
    from indexbook.project import seed
    from indexbook.reading.session import ReadOptions
    from indexbook.results.describing_parents import methodology
    from indexbook.results.lookup import describe_index
    from indexbook.results.release import open_release

    folder, described = OutputFolder(out), None
    is_shipped = index_id in parent_templates() or any(row["index_id"] == index_id for row in seed("index_definitions"))
    if not rules_dirs and (folder.has_release() or number or not is_shipped):
        with open_release(folder.release(number)) as release:
            described = describe_index(release, index_id, must_exist=not is_shipped)
    if described is None:
        rules = resolve_rules(index_id, rules_dirs, ReadOptions(**reading), lambda note: say(note, "yellow"))
        described = rules.text("name"), methodology(rules)
    name, sections = described
    say(f"{name} ({index_id})", "bold")
    for title, sentences in sections:
        say(f"\n{title}", "bold")
        for sentence in sentences:
            say(f"  {sentence}")


@click.command()
def templates() -> None:
    """List the templates that an index or a parent can be based on."""
    from indexbook.api import definitions
    from indexbook.common.terminal import say, table

    table(["Template", "Name"], [(row["index_id"], row["name"]) for row in definitions.templates()])
    say("\n`indexbook describe TEMPLATE` gives the rules of one. To use it, add a row to index_definitions.csv:\n")
    say("  index_id,parent_id,based_on\n  my_index,my_parent,template_low_volatility")
    say()
    table(["Template for a parent", "Name"], definitions.parent_templates().items())
    say("\nTo build a parent from one of these, add a row to parent_rules.csv:\n")
    say("  parent_id,based_on\n  my_parent,template_large_and_mid_cap")
    say("\nThey are in the style of well-known indexes, and are not those indexes.")
