models:
  - name: int_parent_values
    description: >
      One row per parent, major currency and business day: what its members are worth at the close, and what the day's
      events hand out on them. int_currency_values adds these up by return type.
