"""`since` is a new date on most days, and a compilation for each would cost more than the run saves.

One small model reads it, with no Jinja but `var`. So a plan is compiled without it, and that model is then rendered as
dbt would render it. If any other file names the variable, or the model has been given more to do, it is compiled as
every other variable is.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import jinja2

from indexbook.building.plan import Node
from indexbook.project import PROJECT_DIR

NAME, READER = "since", "models/staging/stg_since.sql"


def is_late(files: Iterable[str]) -> bool:
    """`files` are the project's, from its top."""
    texts = {file: (PROJECT_DIR / file).read_bytes() for file in files if not file.endswith(".csv")}
    if [file for file, text in texts.items() if re.search(rf"""['"]{NAME}['"]""".encode(), text)] != [READER]:
        return False
    uses = re.findall(r"{[{%#].*?[}%#]}", texts[READER].decode(errors="replace"), re.DOTALL)
    return uses == ["""{{ (var("since", none) or "") | string | replace("'", "''") }}"""]


def bound(nodes: dict[str, Node], value: Any) -> dict[str, Node]:
    sql = jinja2.Template((PROJECT_DIR / READER).read_text("utf-8")).render(var=lambda name, default: value)
    return {key: replace(node, sql=sql) if node.path == READER else node for key, node in nodes.items()}
