with

subjects as (select * from {{ ref('int_review_securities') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }}),
share_counts as (select * from {{ ref('int_share_counts') }})

select
    subjects.data_date,
    subjects.security_key,
    share_counts.float_shares * subjects.price / subjects.units_per_major / subjects.spot as market_value
from subjects
semi join wanted on subjects.data_date = wanted.data_date and wanted.descriptor = 'market_value'
inner join share_counts
    on subjects.security_key = share_counts.security_key and {{ in_force('share_counts', 'subjects.data_date') }}
where share_counts.float_shares * subjects.price is not null
