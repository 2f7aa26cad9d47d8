"""Markets small enough to work out by hand."""

from support.market import Market

REVIEW = "2021-05-31"


def with_index(market=None, index_id="mine", **settings):
    """Adds an uncapped index of the whole parent, first reviewed on REVIEW."""
    defaults = {"parent_id": "parent", "target_count": 99, "issuer_cap": 1, "first_review_date": "2021-05-01"}
    return (market or Market()).add("index_definitions", index_id=index_id, **defaults | settings)


def levels_of(warehouse, index_id, return_type="price", currency="USD", column="level"):
    """A series by ISO date."""
    query = f"""select cast(date as varchar), {column} from index_levels
        where index_id = ? and return_type = ? and currency = ? order by date"""
    return warehouse.mapping(query, index_id, return_type, currency)


def findings(warehouse, check):
    rows = warehouse.rows('from data_quality_findings where "check" = ? order by message', check)
    return [row["message"] for row in rows]


# These are about rows that are missing, or about many rows together.
WITHOUT_A_ROW = (
    *("descriptor_mostly_missing", "partial_last_day", "index_skipped", "index_empty", "min_vol_review_skipped"),
    *("scheduled_review_dropped", "risk_benchmark_skipped", "risk_history_too_short", "missing_short_rate"),
)


def unplaced(warehouse):
    """The warnings that a row of input caused, and that lack its file and line or the name of their company."""
    return warehouse.rows(
        """
        select check_name, message from int_cases
        where severity = 'warning' and not list_contains(?, check_name) and not (
            coalesce(contains(message, source_file || ', line ' || source_line), false)
            and source_file in (select file from raw.input_files) and contains(message, coalesce(name, ''))
        )""",
        list(WITHOUT_A_ROW),
    )
