models:
  - name: int_underlying_levels
    config: {meta: {scope: index}}
    description: >
      One row per derived index and day of its underlying, with what the underlying and cash earned.
