models:
  - name: int_computed_descriptors
    description: One row per data date, security and descriptor that is computed from market data.
    columns:
      - name: parent_id
        description: Null unless the value depends on the parent.
