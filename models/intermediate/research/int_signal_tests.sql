-- Signals, step 4: each signal against the forward returns of the members that have it.
--
--     rank IC = the correlation of the two ranks, where ties share their mean rank
--     quantile = 1 + floor(5 * (the signal's rank - 1/2) / members), so that ties stay together

with

periods as (select * from {{ ref('int_signal_periods') }}),
signals as (select * from {{ ref('int_signals') }}),
returns as (select * from {{ ref('int_forward_returns') }}),
ranks as not materialized (select * from {{ ref('int_ranks') }}),
factors as (select * from {{ ref('int_factors') }}),
z_scores as (select * from {{ ref('int_factor_terms') }}),

-- Indexes that share their scores share the test of a factor or a descriptor, which spares most of the sorting.
wanted as materialized (
    select
        *,
        cast(dense_rank() over (
            order by scoring_key, end_date, signal, kind, if(kind in ('composite', 'rank_by'), index_id, null)
        ) as integer) as test
    from periods
    inner join signals using (index_id)
),

tests as materialized (
    select test, kind, signal, scoring_key, review_date, end_date, min(index_id) as index_id from wanted
    group by all
),

signal_values as (
    select tests.test, ranks.security_key, if(tests.kind = 'composite', ranks.composite_z, ranks.rank_value) as value
    from ranks
    inner join tests using (index_id, review_date)
    where tests.kind in ('composite', 'rank_by')
    union all
    select tests.test, factors.security_key, factors.z_score
    from factors
    inner join tests on factors.scoring_key = tests.scoring_key and factors.factor = tests.signal
    where tests.kind = 'factor'
    union all
    -- A z-score that was filled in says nothing about the descriptor.
    select tests.test, z_scores.security_key, z_scores.relative_z_score
    from z_scores
    inner join tests on z_scores.scoring_key = tests.scoring_key and z_scores.descriptor = tests.signal
    where tests.kind = 'descriptor' and z_scores.value is not null
),

paired as (
    select test, {{ exact('signal_values.value') }} as value, returns.forward_return
    from signal_values
    left join tests using (test)
    inner join returns using (review_date, end_date, security_key)
    where signal_values.value is not null
),

ranked as (
    select
        test,
        forward_return,
        (rank() over by_signal + count(*) over by_signal) / 2 as signal_rank,
        (rank() over by_return + count(*) over by_return) / 2 as return_rank,
        cast(1 + floor(5 * (signal_rank - 0.5) / count(*) over whole) as integer) as quantile
    from paired
    window
        by_signal as (partition by test order by value),
        whole as (by_signal rows between unbounded preceding and unbounded following),
        by_return as (partition by test order by {{ exact('forward_return') }})
),

-- The row with no quantile is for all members.
results as (
    select
        test,
        quantile,
        count(*) as member_count,
        avg(forward_return) as forward_return,
        {{ finite('corr(signal_rank, return_rank)') }} as rank_ic
    from ranked
    group by grouping sets ((test), (test, quantile))
)

select wanted.* exclude (parent_id, scoring_key, test), results.* exclude (test)
from wanted
inner join results using (test)
