"""Faults of the machine, in a user's terms."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from indexbook.database import first_line
from indexbook.errors import IndexbookError, Refusal


def explained(error: Exception) -> IndexbookError | None:
    """None where it is a fault of ours, and its traceback is needed."""
    if isinstance(error, IndexbookError):
        return error
    if isinstance(error, OSError):
        return Refusal(f"Stopped: {error.strerror or error}" + (f": {error.filename}" if error.filename else ""))
    if isinstance(error, duckdb.OutOfMemoryException | MemoryError):
        return Refusal(f"Stopped: {first_line(error)}. Try a higher --memory-limit, or fewer --threads.")
    if isinstance(error, duckdb.IOException | duckdb.TransactionException | duckdb.FatalException):
        return Refusal(f"Stopped: {first_line(error)}")
    return None


@contextmanager
def as_refusals() -> Iterator[None]:
    try:
        yield
    except (OSError, MemoryError, duckdb.Error) as error:
        if (refusal := explained(error)) and not isinstance(error, BrokenPipeError):
            raise refusal from error
        raise
