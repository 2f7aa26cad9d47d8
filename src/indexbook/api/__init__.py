"""The Python interface. The commands call it too."""

from indexbook.api.release import Release, open_release
from indexbook.api.running import run
from indexbook.results.comparing import Comparison

__all__ = ["Comparison", "Release", "open_release", "run"]
