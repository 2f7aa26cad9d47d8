models:
  - name: int_dividend_years
    description: >
      One row per data date and member: its years of unbroken regular dividends.
