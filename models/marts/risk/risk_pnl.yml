models:
  - name: risk_pnl
    description: One row per portfolio and business day, from the first on which all its instruments have a return.
    data_tests:
      - indexbook.well_formed:
          name: risk_pnl_is_well_formed
          arguments:
            key: [portfolio_id, date]
    columns:
      - name: portfolio_id
        data_type: varchar
        description: The portfolio.
      - name: date
        data_type: date
        description: The business day.
      - name: is_benchmark
        data_type: boolean
        description: Whether it is a public benchmark, and not one firm's book.
      - name: pnl
        data_type: double
        description: Profit or loss in US dollars at constant amounts, gross dividends included.
