models:
  - name: int_group_weights
    config: {meta: {scope: index}}
    description: >
      One row per index, month end and country or sector, with its weight and next month's contribution in the index
      and in the parent.
