"""Writes int_occurrences.sql, the union of every intermediate model that is named *_findings. Run `make derived`."""

from indexbook.project import PROJECT_DIR, default_variables

FOLDER = PROJECT_DIR / "models" / "intermediate"
FILE = FOLDER / "quality" / "int_occurrences.sql"
HEAD = """\
-- Every finding, with every column that any model of findings may give. `make derived` writes this file.
{{- require_every_finding_model() }}
select
    cast(null as varchar) as security_id,
    cast(null as varchar) as currency,
    cast(null as date) as date,
    cast(null as date) as row_date,
    cast(null as varchar) as source_file,
    cast(null as integer) as source_line,
    cast(null as date) as since,
    cast(null as date) as until,
    cast(null as double) as factor,
    cast(null as double) as weight
where false
union all by name
select * from {{ ref('stg_load_notices') }}
"""


def text() -> str:
    sql, variables = HEAD, default_variables()
    for path in sorted(FOLDER.rglob("*_findings.sql")):
        if path.stem == "int_findings":
            continue
        branch = f"union all by name\nselect * from {{{{ ref('{path.stem}') }}}}\n"
        switch = f"build_{path.parent.name}"
        sql += f"{{% if var('{switch}') -%}}\n{branch}{{% endif -%}}\n" if switch in variables else branch
    return sql


if __name__ == "__main__":
    FILE.write_text(text(), encoding="utf-8")
