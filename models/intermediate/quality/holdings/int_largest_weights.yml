models:
  - name: int_largest_weights
    config: {meta: {scope: index}}
    description: >
      One row per month end and security or currency, with its largest weight in any index or parent. A run in shards
      has such a row from each.
