"""Running `indexbook` and `dbt` as a user does."""

import os
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from indexbook.cli import main

REPOSITORY = Path(__file__).resolve().parents[3]
SHARED = REPOSITORY.parent / "shared"
SCRIPTS = Path(sys.executable).parent
# dbt's own entry point. At Python's default rate, looking for cycles among its objects takes a tenth of its time.
DBT = [sys.executable, "-Pc", "import gc; gc.set_threshold(200_000, 20, 100); from dbt.cli.main import cli; cli()"]
THREE_SECURITIES = REPOSITORY / "tests" / "python" / "faults" / "markets" / "split_and_rights_same_day"

MARKET_OF = {"us_styles": "us_large_cap", "awkward_rules": "awkward_market", "awkward_live": "awkward_market"}


def indexbook(*arguments, expect=0, **options):
    """Runs the command, checks its exit status, and gives all that it printed."""
    return run([SCRIPTS / "indexbook", *arguments], expect, **options)


def command(*arguments, expect=0):
    """The same in this process, which is quicker."""
    result = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == expect, result.output
    return result.output


def case_folders(name):
    """A reference case's market, and the rules that are laid over it."""
    market = MARKET_OF.get(name, name)
    return [SHARED / "cases" / market / "input", *[SHARED / "cases" / name / "rules"] * (name != market)]


def dbt(out, *arguments, expect=0):
    """Runs dbt by itself in the checkout, on the warehouse in `out`. Its own files are kept out of the checkout."""
    places = ["--target-path", out / "target", "--log-path", out / "logs", "--log-level-file", "none"]
    environment = os.environ | {"INDEXBOOK_WAREHOUSE": str(out / "warehouse.duckdb")}
    return run([*DBT, *arguments, *places], expect, cwd=REPOSITORY, env=environment)


def run(command, expect=0, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, check=False, **options)
    output = done.stdout + done.stderr
    assert done.returncode == expect, output[-6000:]
    assert "Traceback" not in output, output[-6000:]
    return output
