"""The public interface of the installed indexbook, as plain data. Run as a script, it prints that as JSON."""

import inspect
import json

import indexbook
from indexbook.cli import main
from indexbook.project import PROJECT_DIR, default_variables, read_yaml, seed
from indexbook.reading.declarations import input_tables


def _parameters(function):
    """Each with its default, and with its place if it may be given by place."""
    return [
        f"{'*' if own.kind is own.KEYWORD_ONLY else at} {own.name} {own.default!r}"
        for at, own in enumerate(inspect.signature(function).parameters.values())
    ]


def _python():
    functions = {}
    for name in indexbook.__all__:
        own = getattr(indexbook, name)
        members = {key: member for key, member in vars(own).items() if key[0] != "_"} if inspect.isclass(own) else {}
        functions[name] = _parameters(own) if inspect.isfunction(own) else sorted(members)
        functions |= {
            f"{name}.{key}": _parameters(member) for key, member in members.items() if inspect.isfunction(member)
        }
    return functions


def interface():
    models = [
        model for file in (PROJECT_DIR / "models" / "marts").glob("*/*.yml") for model in read_yaml(file)["models"]
    ]
    seeds = [own for file in (PROJECT_DIR / "seeds").glob("*/*.yml") for own in read_yaml(file)["seeds"]]
    return {
        "commands": {
            name: sorted(
                word
                for parameter in command.params
                for word in [*parameter.opts, *parameter.secondary_opts, *getattr(parameter.type, "choices", ())]
                if word.startswith("-") or word not in parameter.opts
            )
            for name, command in main.commands.items()
        },
        "marts": {mart["name"]: [f"{c['name']} {c['data_type']}" for c in mart["columns"]] for mart in models},
        "inputs": {name: [f"{c.name} {c.type}" for c in table.columns] for name, table in input_tables().items()},
        "seeds": {own["name"]: [" ".join(c) for c in own["config"]["column_types"].items()] for own in seeds},
        "python": _python(),
        "project": {
            "indexes": [row["index_id"] for row in seed("index_definitions")],
            "variables": [f"{name} {value}" for name, value in default_variables().items()],
            "selectors": [selector["name"] for selector in read_yaml(PROJECT_DIR / "selectors.yml")["selectors"]],
        },
    }


if __name__ == "__main__":
    print(json.dumps(interface(), indent=1, sort_keys=True))
