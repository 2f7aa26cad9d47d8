-- Signals, step 3: the composite, each factor and descriptor that has a weight in it, and the descriptor of rank_by.

with

indexes as (select * from {{ ref('int_indexes') }}),
factor_weights as (select * from {{ ref('int_factor_weights') }}),
terms as (select * from {{ ref('int_score_terms') }}),
descriptors as (select * from {{ ref('stg_descriptors') }}),

signals as (
    select index_id, descriptors.descriptor as signal, 'rank_by' as kind, 1 as priority
    from indexes
    inner join descriptors on indexes.rank_by = descriptors.descriptor
    union all
    select index_id, 'composite', 'composite', 2 from indexes
    union all
    select index_id, factor, 'factor', 3 from factor_weights
    where weight > 0
    union all
    select factor_weights.index_id, descriptors.descriptor, 'descriptor', 4
    from factor_weights
    inner join descriptors using (factor)
    where factor_weights.weight > 0
    union all
    select index_id, descriptor, 'descriptor', 4 from terms
    where weight > 0
)

-- A descriptor that both ranks and scores is tested as it ranks.
select index_id, signal, arg_min(kind, priority) as kind
from signals
semi join indexes using (index_id)
group by index_id, signal
