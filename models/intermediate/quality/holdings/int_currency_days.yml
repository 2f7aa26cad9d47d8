models:
  - name: int_currency_days
    config: {meta: {scope: index}}
    description: One row per currency and day on which a level rests on its rate.
