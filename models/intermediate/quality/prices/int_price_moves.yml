models:
  - name: int_price_moves
    description: >
      One row per close that moves far or meets an event, over the close before with that day's events added back.
