models:
  - name: int_built_indexes
    config: {meta: {scope: index}}
    description: >
      One row per index, parent or hedged index that was built: the mart `indexes`, without the derived ones.
