"""An open index engine: methodology books as layered SQL, on dbt and DuckDB. docs/python.md has the interface."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from indexbook.common.errors import ChecksFailed, IndexbookError, Refusal

if TYPE_CHECKING:
    from indexbook.api import Comparison, Release, open_release, run

__all__ = ["ChecksFailed", "Comparison", "IndexbookError", "Refusal", "Release", "open_release", "run"]


def __getattr__(name: str) -> Any:
    """The interface is imported on first use, so that `indexbook --help` is quick."""
    if name not in __all__:
        raise AttributeError(f"module 'indexbook' has no attribute {name!r}")
    return getattr(import_module("indexbook.api"), name)
