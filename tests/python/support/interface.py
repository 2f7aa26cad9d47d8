"""The public interface of the installed indexbook, as plain data. Run as a script, it prints that as JSON."""

import json

from indexbook.cli import main
from indexbook.project import PROJECT_DIR, default_variables, read_yaml
from indexbook.reading.declarations import input_tables


def interface():
    models = [
        model for file in (PROJECT_DIR / "models" / "marts").glob("*/*.yml") for model in read_yaml(file)["models"]
    ]
    seeds = [seed for file in (PROJECT_DIR / "seeds").glob("*/*.yml") for seed in read_yaml(file)["seeds"]]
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
        "seeds": {seed["name"]: [" ".join(c) for c in seed["config"]["column_types"].items()] for seed in seeds},
        "project": {
            "variables": [f"{name} {value}" for name, value in default_variables().items()],
            "selectors": [selector["name"] for selector in read_yaml(PROJECT_DIR / "selectors.yml")["selectors"]],
        },
    }


if __name__ == "__main__":
    print(json.dumps(interface(), indent=1, sort_keys=True))
