"""The `indexbook` command. Each subcommand imports what it needs when it runs, so that --help is quick."""

import atexit
import gc
import sys
from typing import Any

import click

from indexbook.cli import data, imports, live, results, rules, runs


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("Interrupted. The last release is as it was.", err=True)
            sys.exit(130)
        except BrokenPipeError:
            raise
        except Exception as error:
            from indexbook.common.errors import explained

            failure = explained(error)
            if failure is None:
                raise
            from indexbook.common.terminal import say

            say(str(failure), "red", stderr=True)
            sys.exit(failure.exit_status)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="indexbook")
def main() -> None:
    """Build indexes from a folder of market data.

    To try it: `indexbook demo demo_data`, then `indexbook run demo_data`.

    Exit status: 0 done, 1 a rule check failed, 2 the input or the call was refused.
    """


# The collector would otherwise go through every library's objects again and again while they are imported, and through
# all of dbt's, for a second, on the way out.
gc.set_threshold(50_000, 20, 100)
atexit.register(gc.freeze)

for _module in (data, imports, runs, results, rules, live):
    for _command in vars(_module).values():
        if isinstance(_command, click.Command):
            main.add_command(_command)
