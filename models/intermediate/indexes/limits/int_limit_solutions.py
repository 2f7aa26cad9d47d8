"""The weights that are nearest to the buffered ones under limits that cross. The limits themselves are SQL."""

from typing import Any

NO_SOLUTIONS = """
    select
        null::varchar as index_id, null::date as review_date, null::varchar as status, null::double as widening,
        null::bigint as large_issuer_count, null::integer[] as security_keys, null::double[] as weights,
        null::varchar[] as conflict_levels, null::varchar[] as conflict_groups, null::boolean[] as conflict_is_upper
    where false"""


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    problems = dbt.ref("indexbook", "int_limit_problems")
    empty = session.sql(NO_SOLUTIONS).to_arrow_table()
    if not problems.limit(1).fetchall():
        return empty
    # Imported only now, so that a project with no such limits needs neither SciPy nor this package.
    from indexbook.limits.reviews import solve_reviews

    return solve_reviews(problems, empty.schema)
