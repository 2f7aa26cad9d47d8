select * from {{ seed_with_overrides('min_vol_constraints', ['index_id']) }}
