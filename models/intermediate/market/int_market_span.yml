models:
  - name: int_market_span
    description: "One row per build: the first and last business days with a price or, if there is none, an external level or FX rate."
