select
    submitter_id,
    portfolio_id,
    date,
    {{ exact('coalesce(confidence, 0.99)') }} as confidence,
    coalesce(horizon_days, 10) as horizon_days,
    var,
    stressed_var,
    coalesce(source_file, 'risk_submissions') as source_file,
    source_line
from {{ input_table('risk_submissions') }}
where {{ var('build_risk') }} and not {{ is_narrowed() }}
