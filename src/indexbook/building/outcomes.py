"""How a build ends badly, in the same words whether dbt or a plan ran it."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from indexbook.errors import ChecksFailed, IndexbookError, Refusal

# macros/refusals.sql puts this before each cause.
REFUSAL_MARKER = "Input refused:"

# Called as each node ends, with its name and the number of nodes in the run.
OnNode = Callable[[str, int], None]


def ignore_progress(name: str, total: int) -> None:
    pass


def failure(errors: Sequence[str], failed_checks: Mapping[Path, int], headline: str) -> IndexbookError:
    """`failed_checks` has each check's compiled SQL file, with the number of rows that break it."""
    causes = [
        line.strip()
        for error in errors
        if REFUSAL_MARKER in error
        for line in error.split(REFUSAL_MARKER, 1)[1].splitlines()
        if line.strip() and not line.strip().startswith(">")
    ]
    if causes:
        return Refusal("The input is refused, and nothing was published:", dict.fromkeys(causes))
    if failed_checks:
        details = [f"{path.stem}: {rows:,} rows, listed by {path}" for path, rows in sorted(failed_checks.items())]
        return ChecksFailed("A rule check failed, and nothing was published:", details)
    return IndexbookError(headline, [line for error in errors for line in error.splitlines()[:8]])
