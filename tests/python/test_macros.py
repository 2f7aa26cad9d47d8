"""A macro names a repeated idea. It holds no whole model, and is given every relation that it reads.

These tests read the text of the project, so they cannot see a column that a macro takes from its caller.
"""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# A table that is named with its schema does not depend on the caller.
SCHEMAS = {"raw"}

COMMENT = re.compile(r"\{#.*?#\}|--[^\n]*", re.DOTALL)
JINJA = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
MACRO = re.compile(r"\{%-? macro (\w+)\(.*?%\}(.*?)\{%-? endmacro", re.DOTALL)
STRING = re.compile(r"'[^']*'")
NAME = r"([a-z_]\w*)"


def names_taken_from_the_caller(body):
    """The relations that a macro's SQL reads or qualifies a column with, and does not define itself."""
    sql = STRING.sub("''", JINJA.sub("?", body))
    # SQL that is handed to another macro, such as divide('rolls.level', ...), counts too.
    handed_on = " ".join(re.findall(r"\{\{-? (?!return|refuse|exceptions|log)\w+\(.*?\}\}", body, re.DOTALL))
    qualifiers = re.findall(rf"(?<![\w.?]){NAME}\.[a-z_*?]", " ".join([sql, *STRING.findall(handed_on)]))
    read = re.findall(rf"(?<!distinct )\b(?:from|join)\s+{NAME}\b(?![.(])", sql)
    own = re.findall(rf"{NAME} as (?:not )?(?:materialized )?\(", sql) + re.findall(rf"\b(?:as|for) {NAME}", sql)
    return {*qualifiers, *read} - set(own) - SCHEMAS


def is_one_macro_call(model):
    """Whether nothing is left of a model but its imports and one call."""
    sql = re.sub(r"\{\{ config\(.*?\) \}\}\n", "", COMMENT.sub("", model), flags=re.DOTALL)
    sql = re.sub(r"\w+ as (not )?(materialized )?\(select \* from \{\{ ref\('\w+'\) \}\}\),?", "", sql)
    sql = JINJA.sub(lambda call: "table" if re.match(r"\{\{ (ref|input_table)\(", call[0]) else "?", sql)
    return re.fullmatch(r"(with )?(\?|select \* from \( ?\? ?\))", " ".join(sql.split())) is not None


def test_no_macro_depends_on_a_name_of_its_caller():
    macros = [macro for file in ROOT.glob("macros/*.sql") for macro in MACRO.findall(COMMENT.sub("", file.read_text()))]
    taken = {name: names for name, body in macros if (names := names_taken_from_the_caller(body))}
    assert "inherited" in dict(macros)
    assert taken == {}


def test_no_model_is_one_macro_call():
    models = list(ROOT.glob("models/**/*.sql"))
    assert models
    assert [model.stem for model in models if is_one_macro_call(model.read_text())] == []


@pytest.mark.parametrize(
    ("body", "names"),
    [
        ("select * from {{ stated }} inner join lineage using (index_id)", {"lineage"}),
        ("rolls.level * {{ day }}.growth", {"rolls"}),
        ("{{ divide('official.level', computed ~ '.level') }}", {"official"}),
        ("with own as (select * from {{ stated }}) select own.a, b.c from own, {{ other }} as b", set()),
    ],
)
def test_a_name_of_the_caller_is_noticed(body, names):
    assert names_taken_from_the_caller(body) == names


@pytest.mark.parametrize(
    ("ending", "is_one_call"),
    [("{{ whole('a') }}", True), ("select * from ({{ whole('a') }})", True), ("select {{ part('x') }} from a", False)],
)
def test_a_model_that_is_one_call_is_noticed(ending, is_one_call):
    assert is_one_macro_call("with\n\na as (select * from {{ ref('b') }})\n\n" + ending) == is_one_call
