"""An older release, seen with the tables and columns that were added since. Its files are never changed."""

from indexbook.common.database import Connection, column, identifier

# For each table, SQL for the columns that an older release may lack.
LATER_COLUMNS = {
    "reviews": {
        "kind": "'full'",
        "weights_date": "review_date",
        "exits": "cast(null as bigint)",
        "total_turnover": "cast(null as double)",
    },
    "index_performance": {
        "annual_total_turnover": "cast(null as double)",
        "is_under_a_year": "end_date - start_date < 364",
        "return_frequency": "'daily'",
    }
    | dict.fromkeys(("monthly_upside_capture", "monthly_downside_capture"), "null::double")
    | dict.fromkeys(("volatility_from_weeks", "volatility_from_months"), "null::double")
    | dict.fromkeys(("beta_from_weeks", "beta_from_months", "annual_cost"), "null::double"),
    "exchange_rates": {"base_currency": "'USD'"},
    "index_risk_history": {"is_carried": "false"},
    "review_constituents": {"capped_weight": "weight", "uncapped_weight": "buffered_weight"},
    "review_explanations": {
        "computed_rule": "rule",
        "selection_group": "'All'",
        "place": "if(target_count is null, null, cast(rank as double))",
        "target": "cast(target_count as double)",
        "tilt": "score",
        "capped_weight": "if(is_selected, weight, null)",
    },
    "review_changes": dict.fromkeys(("price", "currency", "fx_rate", "index_shares"), "null"),
    "securities": dict.fromkeys(("isin", "sedol", "later_security_id"), "cast(null as varchar)"),
    "property_indicators": {"level_on_vbi_base": "if(market_type = 'composite' and indicator = 'tli', null, level)"},
    "property_volatility": dict.fromkeys(("ten_year_tli_volatility", "ten_year_vbi_volatility"), "null::double"),
    "data_quality_findings": {"weight_at_stake": "cast(null as double)", "is_accepted": "false"}
    | dict.fromkeys(("name", "source_file"), "cast(null as varchar)")
    | {"source_line": "cast(null as integer)"},
    "indexes": {
        "entry_limit": "1 - selection_buffer",
        "exit_limit": "1 + selection_buffer",
        "built_from": "null::date",
    },
}

CONTRIBUTIONS = """
    select scores.*, nullif(added.contribution, 0) as contribution
    from {} as scores
    left join (
        select * replace (regexp_replace(descriptor, '_contribution$', '') as descriptor)
        from (select index_id, review_date, security_id, columns('_contribution$') from review_explanations)
        unpivot (contribution for descriptor in (columns('_contribution$')))
    ) as added using (index_id, review_date, security_id, descriptor)"""

# Each needs the table `reviews`.
LATER_TABLES = {
    "review_screens": """
        select index_id, review_date, security_id, '' as screen_id from review_constituents where false""",
    "review_exits": """
        select
            index_id, review_date, security_id, '' as cause, false as is_converted, weight, null::double as price,
            '' as currency, null::double as fx_rate
        from review_constituents where false""",
    "review_trades": """
        select
            index_id, review_date, security_id, weight_before as weight_before_exits,
            weight_after - weight_before as traded_weight
        from review_changes""",
    "review_reserves": """
        select index_id, review_date, security_id, rank as reserve_rank, rank, selection_group
        from review_explanations where false""",
    "review_limits": """
        select
            index_id, review_date, 'issuer' as level, issuer_id as "group", issuer_id as group_name,
            'issuer_cap' as rule, sum(held.parent_weight) as parent_weight, sum(held.buffered_weight) as weight_before,
            sum(held.weight) as weight_after, 0.0 as lower_limit, weight_after as upper_limit, true as is_binding,
            0.0 as widening
        from review_constituents as held
        join review_explanations using (index_id, review_date, security_id)
        where is_capped
        group by index_id, review_date, issuer_id""",
    "review_constituent_limits": """
        select index_id, review_date, security_id, 'issuer' as level, issuer_id as "group"
        from review_constituents join review_explanations using (index_id, review_date, security_id)
        where is_capped""",
    "exchange_rates": """
        select currency, null::date as date, null::double as fx_rate, '' as base_currency
        from securities where false""",
    "derived_definitions": "select '' as index_id where false",
    "security_currencies": """
        select security_id, date '1000-01-01' as valid_from, date '9999-12-31' as valid_to, currency from securities""",
    "external_series": "select '' as series_id, null::date as date, null::double as level where false",
    "min_vol_explanations": """
        select
            index_id, review_date, security_id, '' as reason, null::double as marginal_risk, '' as limits,
            null::double as hurdle, false as is_at_largest_weight
        from review_constituents where false""",
    "parent_weights": "select index_id as parent_id, date, security_id, weight from index_holdings where false",
    "parent_definitions": "select '' as parent_id, '' as less_parent_id where false",
    "parent_reviews": """
        select index_id as parent_id, review_date, security_id, '' as status, false as is_official, false as is_selected
        from review_constituents where false""",
    "index_divisors": "select index_id, date, null::double as divisor from index_levels where false",
    "index_rules": """
        select index_id, 'index_definitions' as rule_table, '' as rule_key, setting, value, index_id as stated_by
        from (
            select cast(columns(*) as varchar) from (
                select
                    index_id, name, method, parent_id, base_value, target_count, target_fraction, selection_buffer,
                    turnover_buffer, issuer_cap, 'region sector_group' as peer_groups,
                    if(method = 'multi_factor', 'score', null) as tilt
                from indexes where method in ('multi_factor', 'min_vol')
            )
        ) unpivot (value for setting in (columns(* exclude (index_id))))""",
}

# An older release has only the latest case of each finding.
OCCURRENCES = """
    select
        finding as occurrence, finding, severity, "check", "table", security_id, name, date, source_file, source_line,
        message, weight_at_stake, is_accepted
    from data_quality_findings"""


def create_views(db: Connection, sources: dict[str, str]) -> None:
    """A view for each table, given with the SQL that reads its file."""
    for table in sorted(sources, key=lambda table: table == "descriptor_scores"):
        query = f"from {sources[table]}"
        if table in (*LATER_COLUMNS, "descriptor_scores"):
            present = column(db, f"describe {query}")
            added = [f"{sql} as {name}" for name, sql in LATER_COLUMNS.get(table, {}).items() if name not in present]
            query = f"select {', '.join(['*', *added])} {query}"
            if table == "descriptor_scores" and "contribution" not in present:
                query = CONTRIBUTIONS.format(sources[table])
        db.execute(f"create view {identifier(table)} as {query}")
    for table, query in LATER_TABLES.items():
        if "reviews" in sources and table not in sources:
            db.execute(f"create view {table} as {query}")
    if "data_quality_findings" in sources and "data_quality_occurrences" not in sources:
        db.execute(f"create view data_quality_occurrences as {OCCURRENCES}")
