with

reviews as (select * from {{ ref('int_parent_review_dates') }}),
selection as (select * from {{ ref('int_parent_selection') }}),
candidates as (select * from {{ ref('int_parent_candidates') }}),
selected as (select parent_id, valid_from as review_date, security_key from {{ ref('int_parent_selected') }}),
spells as (select * from {{ ref('int_parent_spells') }}),
ids as (select * from {{ ref('int_security_ids') }}),
starts as (select * from {{ ref('int_starts') }}),

-- An official review can hold a security that today's data would not make a candidate.
considered as (
    select *, selected.security_key is not null as is_selected
    from selection
    full join selected using (parent_id, review_date, security_key)
    inner join reviews using (parent_id, review_date)
    anti join starts on reviews.parent_id = starts.index_id and reviews.review_date < starts.built_from
    left join candidates using (parent_id, review_date, data_date, security_key)
)

select
    considered.parent_id,
    considered.review_date,
    ids.security_id,
    considered.data_date,
    considered.status,
    considered.is_official,
    considered.issuer_id,
    considered.country,
    considered.selection_group,
    considered.is_current_member,
    considered.is_halted,
    considered.rank is not null as is_eligible,
    considered.failed_floors,
    considered.rank,
    considered.place,
    considered.target,
    considered.is_selected,
    if(considered.is_selected, coalesce(considered.selected_by, 'official'), null) as selection_reason,
    spells.security_key is not null as is_member,
    considered.{{ parent_descriptors() | join(', considered.') }}
from considered
inner join ids on considered.security_key = ids.security_key and {{ in_force('ids', 'considered.review_date') }}
left join spells
    on
        considered.parent_id = spells.parent_id
        and considered.security_key = spells.security_key
        and {{ in_force('spells', 'considered.review_date') }}
