select * from {{ of_wanted_indexes(seed_with_overrides('min_vol_constraints', ['index_id']), keeps_bases=true) }}
