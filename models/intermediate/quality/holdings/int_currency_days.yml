models:
  - name: int_currency_days
    description: One row per currency and day on which a level rests on its rate.
