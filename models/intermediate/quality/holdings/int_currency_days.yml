models:
  - name: int_currency_days
    config: {meta: {scope: index}}
    description: One row per currency, day and purpose for which a level rests on its rate.
