"""What an import tells its user. It stays short however many files there are."""

from collections import defaultdict
from dataclasses import dataclass, field

EXAMPLES = 3


@dataclass
class Report:
    said: list[str] = field(default_factory=list)
    _cases: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    _amounts: dict[str, int] = field(default_factory=lambda: defaultdict(int))

    def say(self, message: str) -> None:
        if message not in self.said:
            self.said.append(message)

    def count(self, what: str, example: object, amount: int = 1) -> None:
        """Counts cases of one kind, which take one line with a few examples."""
        if amount:
            self.say(what)
            if len(cases := self._cases[what]) <= EXAMPLES and str(example) not in cases:
                cases.append(str(example))
            self._amounts[what] += amount

    def lines(self) -> list[str]:
        return [self._counted(line) if line in self._cases else line for line in self.said]

    def _counted(self, what: str) -> str:
        cases = self._cases[what]
        headline, _, advice = what.partition("\n")
        examples = ", ".join(cases[:EXAMPLES]) + (", ..." if len(cases) > EXAMPLES else "")
        return f"{headline}: {self._amounts[what]:,} ({examples}). {advice}".strip()
