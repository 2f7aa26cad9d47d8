"""What the steps of one reading share: the user's options, and what has been found so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from threading import Event
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from indexbook.common.database import Connection
from indexbook.common.errors import Problem, Refusal

EXAMPLES_PER_CHECK = 10


@dataclass(frozen=True)
class ReadOptions:
    """Each settles what a file leaves open. None overrules what a file shows."""

    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    timezone: str | None = None
    skip_missing: bool = False
    as_of: date | None = None

    def __post_init__(self) -> None:
        for name, choices in {"date_order": ("dmy", "mdy", "ymd"), "decimal": ("point", "comma")}.items():
            if getattr(self, name) not in (None, *choices):
                raise Refusal(f"{name} must be one of {', '.join(choices)}, not {getattr(self, name)!r}.")
        try:
            "a".encode(self.encoding or "utf-8")
        except (LookupError, UnicodeError):
            raise Refusal(f"{self.encoding!r} is not a known encoding. Try cp1250, cp1251 or cp932.") from None
        try:
            if self.timezone:
                ZoneInfo(self.timezone)
        except (LookupError, ValueError, OSError):
            raise Refusal(f"{self.timezone!r} is not a known time zone. Try Europe/Paris or Asia/Tokyo.") from None


class Notice(NamedTuple):
    severity: str
    check: str
    table: str | None
    message: str


@dataclass
class Reading:
    db: Connection
    scratch: Path
    options: ReadOptions = field(default_factory=ReadOptions)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    last_header: Sequence[str] = ()
    # The labels of the files that have a column for each id.
    wide_files: set[str] = field(default_factory=set)
    # What the user's own tables add to the lists that the seeds hold, by the seed's name.
    own_codes: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    # Set when another thread has failed, or the user has pressed Ctrl-C.
    stop: Event = field(default_factory=Event)

    def note(self, check: str, table: str | None, message: str, *, severity: str = "notice") -> None:
        self.notices.append(Notice(severity, check, table, message))

    def report(self, query: str, column: str | None, cause: str | None = None, *, has_ids: bool = False) -> None:
        """Records the first rows of a query (file, line, value[, cause]) as problems, and counts the rest.

        With `has_ids`, each row ends with its id, which is the name of its column in a wide file.
        """
        rows = self.db.execute(
            f"select count(*) over (), * from ({query}) order by 2, 3 limit {EXAMPLES_PER_CHECK}"
        ).fetchall()
        reported = {(problem.file, problem.line, problem.column) for problem in self.problems}
        for _, file, line, value, *rest in rows:
            heading = rest[-1] if has_ids and file in self.wide_files else column
            if (file, line, heading) not in reported:
                self.problems.append(Problem(file, cause or rest[0], line, heading, value))
        if rows and rows[0][0] > len(rows):
            self.problems.append(Problem(rows[-1][1], f"and {rows[0][0] - len(rows):,} more like it", None, column))

    def refuse_if_problems(self, headline: str) -> None:
        if self.problems:
            raise Refusal(headline, self.problems)
