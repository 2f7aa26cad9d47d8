"""Reading a release."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from indexbook.common.database import Connection, connect, parquet, records
from indexbook.common.errors import Refusal
from indexbook.results.rules import Rules, read_rules
from indexbook.results.upgrading import create_views

FORMAT_VERSION = 1
# Each id with the last that its security has had.
LAST_IDS = """
    create view last_ids as
    with recursive ids as (
        select security_id, security_id as last_id from securities where later_security_id is null
        union all
        select securities.security_id, last_id from securities join ids on later_security_id = ids.security_id
    )
    from ids"""


@dataclass(frozen=True)
class Release:
    manifest: dict[str, Any]
    db: Connection

    def has(self, table: str) -> bool:
        return bool(self.manifest["tables"].get(table))

    def rows(self, query: str, *parameters: object) -> list[dict[str, Any]]:
        return records(self.db, query, parameters)

    @cached_property
    def base_currency(self) -> str:
        """That of every value and headline level."""
        stated = self.rows("select base_currency from exchange_rates limit 1") if self.has("exchange_rates") else []
        return stated[0]["base_currency"] if stated else "USD"

    def rules(self, index_id: str) -> Rules:
        """Of an index, a template, a built parent or a derived index. Anything else has no tables."""
        has_rules = "reviews" in self.manifest["tables"]
        found = read_rules(self.db, self.manifest["variables"], index_id, self.base_currency) if has_rules else {}
        return found.get(index_id, Rules(index_id, {}))


@contextmanager
def open_release(folder: Path) -> Iterator[Release]:
    with connect() as db:
        yield read_release(folder, db)


def read_release(folder: Path, db: Connection) -> Release:
    """Each table is a view on its Parquet file, which takes no lock."""
    try:
        manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
        is_newer = manifest["format_version"] > FORMAT_VERSION
    except (ValueError, KeyError, TypeError):
        raise Refusal(f"{folder / 'manifest.json'} is damaged. Publish again.") from None
    if is_newer:
        raise Refusal(f"{folder} was written by a newer indexbook, {manifest['product_version']}. Upgrade to read it.")
    create_views(db, {table: parquet(folder / f"{table}.parquet") for table in manifest["tables"]})
    if "securities" in manifest["tables"]:
        db.execute(LAST_IDS)
    return Release(manifest, db)
