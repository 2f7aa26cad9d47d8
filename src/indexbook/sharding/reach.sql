-- The securities that a parent's indexes can hold: its members, those of official reviews, and what they turn into.
with recursive reach as (
    select parent_id, security_key from intermediate.int_parent_spells
    union
    select indexes.parent_id, official.security_key
    from intermediate.int_official_weights as official
    inner join intermediate.int_indexes as indexes using (index_id)
    union
    select reach.parent_id, transfers.to_key
    from reach
    inner join intermediate.int_transfers as transfers on reach.security_key = transfers.from_key
)

select * from reach
