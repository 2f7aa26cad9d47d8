"""Plans for other variables, at a fraction of the cost of a whole compilation."""

import re
from dataclasses import replace
from pathlib import Path

from indexbook.building import cache, compiling
from indexbook.building.with_dbt import dbt_session
from indexbook.common.output_folder import OutputFolder
from indexbook.loading import load
from indexbook.project.digests import project_digests
from indexbook.reading.session import ReadOptions


def plan_for(variables, scratch):
    """dbt compiles again only the nodes that read the variables, unless those decide which nodes there are."""
    if variables.keys() <= {"since"} or any(name == "only_indexes" or name.startswith("build_") for name in variables):
        with cache.planned(variables) as plan:
            return plan()
    default, out = plan_for({}, scratch), OutputFolder(scratch)
    load([], out, ReadOptions(), rules_only=True)
    if parse := cache._read(cache.parse_name({}, project_digests())):
        (out.work / "target").mkdir()
        (out.work / "target" / "partial_parse.msgpack").write_bytes(parse)
    with dbt_session(out, {}, warehouse=Path(out.warehouse.name)) as dbt:
        manifest = dbt(["parse"])
    readers = [node for node in _readers_of(set(variables), manifest) if node.unique_id in default.nodes]
    with dbt_session(out, variables) as dbt:
        names = [node.name for node in readers]
        dbt(["compile", "--threads", "1", "--indirect-selection", "empty", "--select", *names], manifest)
    nodes = dict(default.nodes)
    for node in readers:
        nodes[node.unique_id] = replace(nodes[node.unique_id], sql=compiling._node(None, node, str).sql)
    return replace(default, variables=default.variables | variables, nodes=nodes)


def _readers_of(names, manifest):
    """The nodes that mention one of the names, themselves or through macros."""
    macros = {own.name: _words(own.macro_sql) for own in manifest.macros.values() if own.package_name == "indexbook"}
    while more := {name for name, words in macros.items() if words & names} - names:
        names |= more
    return [node for node in manifest.nodes.values() if _words(node.raw_code) & names]


def _words(text):
    return set(re.findall(r"\w+", text))
