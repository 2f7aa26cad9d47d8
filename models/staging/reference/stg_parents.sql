select
    parent_id,
    name
from {{ seed_with_overrides('parents', ['parent_id']) }}
