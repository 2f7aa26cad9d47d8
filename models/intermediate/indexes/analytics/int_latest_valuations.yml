models:
  - name: int_latest_valuations
    description: >
      One row per security with a price on the last day, with its float market value and its yields at that price.
