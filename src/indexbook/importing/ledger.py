"""What a data folder remembers of its imports."""

import json
from dataclasses import asdict, dataclass, field
from datetime import date
from math import prod
from pathlib import Path

from indexbook.common.errors import UnreadableFile

FILE = ".imports.json"


@dataclass
class Ledger:
    # The share basis of each table that has one.
    bases: dict[str, str] = field(default_factory=dict)
    # By security and ISO date. A security with no entry came from a file that cannot show splits.
    splits: dict[str, dict[str, float]] = field(default_factory=dict)
    ranked_parents: list[str] = field(default_factory=list)
    guessed_sectors: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, folder: Path) -> "Ledger":
        if not (folder / FILE).exists():
            return cls()
        try:
            ledger = cls(**json.loads((folder / FILE).read_bytes()))
            if any(type(value) is not type(getattr(cls(), name)) for name, value in vars(ledger).items()):
                raise TypeError
        except (ValueError, TypeError):
            raise UnreadableFile(FILE, "is damaged. Restore it, or import everything into a new folder") from None
        return ledger

    def text(self) -> str:
        return json.dumps(asdict(self), indent=1, sort_keys=True) + "\n"

    def splits_after(self, security: str, day: date) -> float:
        return prod(ratio for when, ratio in self.splits.get(security, {}).items() if when > day.isoformat())
