models:
  - name: exchange_rates
    description: One row per currency or minor unit that a security is quoted in, and business day.
    data_tests:
      - indexbook.well_formed:
          name: exchange_rates_is_well_formed
          arguments:
            key: [currency, date]
    columns:
      - name: currency
        data_type: varchar
        description: As in securities.
      - name: date
        data_type: date
        description: The day.
      - name: fx_rate
        data_type: double
        description: Units per unit of base_currency, carried forward. A price over this is in that currency.
      - name: base_currency
        data_type: varchar
        description: >
          The currency of all values and headline levels in these tables: USD, unless all securities are in one other
          currency and there are no FX rates.
