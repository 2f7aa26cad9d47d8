models:
  - name: int_min_vol_returns
    config: {meta: {scope: index}}
    description: >
      One row per candidate security and week with a fresh price: its price return in USD.
