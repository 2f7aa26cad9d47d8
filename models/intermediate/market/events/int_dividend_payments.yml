models:
  - name: int_dividend_payments
    description: One row per dividend, in the units that its security is quoted in.
