models:
  - name: int_official_levels
    description: >
      One row per index, business day up to the last price, return type and currency with an official level.
