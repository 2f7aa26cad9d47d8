models:
  - name: exchange_rates
    description: One row per currency or minor unit that a security is quoted in, and business day.
    columns:
      - name: currency
        data_type: varchar
        description: As in securities.
      - name: date
        data_type: date
        description: The day.
      - name: fx_rate
        data_type: double
        description: Units per US dollar, carried forward. A price over this is in US dollars.
