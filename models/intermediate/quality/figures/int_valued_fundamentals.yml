models:
  - name: int_valued_fundamentals
    description: >
      One row per row of fundamentals, beside the price and share count of the day that it came out, and the range of
      market values that fit its totals.
