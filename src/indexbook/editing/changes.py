"""What is to change in one file, whatever its form."""

from collections.abc import Sequence
from dataclasses import dataclass

import pyarrow as pa

from indexbook.reading.declarations import Table, simplified


@dataclass(frozen=True)
class Changes:
    """Rows go by the line that they start on, or in Parquet by their number."""

    table: Table
    # That of the last data row, after which new rows go. It is 0 if there is none.
    last_line: int
    removed: frozenset[int]
    # By column, the `line` and the new `value` of each cell that is set.
    cells: dict[str, pa.Table]
    added: pa.Table

    def __bool__(self) -> bool:
        return bool(self.removed or self.cells or len(self.added))

    def positions(self, header: Sequence[str]) -> dict[str, int]:
        """Where each column is. Those that get a value and that the file lacks come after the header's end."""
        known = self.table.headers()
        found = {known[name].name: at for at, name in enumerate(map(simplified, header)) if name in known}
        filled = [name for name in self.added.column_names if self.added[name].null_count < len(self.added)]
        lacking = [c.name for c in self.table.columns if c.name in (*filled, *self.cells) and c.name not in found]
        return found | {name: at for at, name in enumerate(lacking, len(header))}
