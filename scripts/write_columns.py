"""Writes input-columns.md and output-columns.md from the declarations of sources and marts. Run `make derived`."""

import re
from typing import Any

from indexbook.project import PROJECT_DIR, read_yaml

MODELS = PROJECT_DIR / "models"
GENERATED = "`make derived` writes this page from the project's declarations."
SHARED_TEXTS = {
    name: text
    for page in MODELS.rglob("*.md")
    for name, text in re.findall(r"{% docs (\w+) %}(.*?){% enddocs %}", page.read_text(encoding="utf-8"), re.DOTALL)
}


def _text(description: str) -> str:
    resolved = re.sub(r"{{ doc\(.(\w+).\) }}", lambda match: SHARED_TEXTS[match[1]], description)
    return " ".join(resolved.split()).replace("|", "\\|")


def _section(table: dict[str, Any]) -> str:
    meta = table.get("config", {}).get("meta", {})
    key = [name for column in table["columns"] if re.search(rf"\b{(name := column['name'])}\b", str(meta.get("key")))]
    lead = _text(table["description"]) + (f" One row per {', '.join(key)}." if key else "")
    lines = [f"### {table['name']}", "", lead, "", "| Column | Type | Meaning |", "|---|---|---|"]
    for column in table["columns"]:
        name, meaning = column["name"], _text(column["description"])
        choices = meta.get("choices", {}).get(name, ())
        if not set(choices) <= set(re.findall(r"\w+", meaning)):
            meaning += f" One of {', '.join(f'`{choice}`' for choice in choices)}."
        meaning += "".join(f" It {_text(cause)}." for subject, _, cause in meta.get("rules", ()) if subject == name)
        shown = f"**{name}**" if name in meta.get("required_columns", ()) else name
        lines.append(f"| {shown} | {column['data_type']} | {meaning} |")
    return "\n".join(lines)


def _page(title: str, lead: str, groups: dict[str, list[dict[str, Any]]]) -> str:
    parts = [f"# {title}", f"{lead} {GENERATED}"]
    for group, tables in groups.items():
        parts += [f"## {group.replace('_', ' ').capitalize()}", *map(_section, tables)]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[str, str]:
    sources = sorted(MODELS.glob("staging/*/_sources.yml"), key=lambda path: (path.parent.name != "market", path))
    inputs = {path.parent.name: read_yaml(path)["sources"][0]["tables"] for path in sources}
    outputs = {
        folder.name: [model for path in sorted(folder.glob("*.yml")) for model in read_yaml(path).get("models", ())]
        for folder in sorted(MODELS.glob("marts/*/"))
    }
    return {
        "input-columns.md": _page("Input columns", "Bold columns are required. [Inputs](inputs.md) says more.", inputs),
        "output-columns.md": _page("Output columns", "[Outputs](outputs.md) lists the tables.", outputs),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        (PROJECT_DIR / "docs" / name).write_text(text, encoding="utf-8")
