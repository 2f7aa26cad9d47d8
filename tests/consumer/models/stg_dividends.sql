-- The name of one of indexbook's models, which must not take its place.
select 'ours' as owner
