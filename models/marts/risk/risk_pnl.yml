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
        description: Profit or loss in the base currency at constant amounts, gross dividends included.

unit_tests:
  - name: pnl_is_constant_amounts_times_returns_and_an_instrument_that_has_ended_is_cash
    description: >
      100 x 0.5 - 40 x 0.25, then 100 x 0.5 on the same amount, then nothing. A portfolio with an absent instrument is
      skipped.
    model: risk_pnl
    given:
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,amount
          p,security,A,100
          p,security,B,-40
          q,security,A,100
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,first_date,absent_instruments
          p,2024-01-03,
          q,2024-01-03,[C]
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id,date,daily_return
          security,A,2024-01-02,0.5
          security,A,2024-01-03,0.5
          security,A,2024-01-04,0.5
          security,B,2024-01-03,0.25
      - input: ref('int_calendar')
        format: csv
        rows: |
          date
          2024-01-02
          2024-01-03
          2024-01-04
          2024-01-05
      - {input: ref('int_risk_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        portfolio_id,date,pnl
        p,2024-01-03,40
        p,2024-01-04,50
        p,2024-01-05,0

  - name: a_perfect_hedge_has_no_pnl
    description: 0.1 + 0.2 - 0.3 is not quite 0 in floating point.
    model: risk_pnl
    given:
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,amount
          p,index,a,0.1
          p,index,b,0.2
          p,index,c,-0.3
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,first_date
          p,2024-01-02
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id,date,daily_return
          index,a,2024-01-02,1
          index,b,2024-01-02,1
          index,c,2024-01-02,1
      - input: ref('int_calendar')
        format: csv
        rows: |
          date
          2024-01-02
      - {input: ref('int_risk_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        pnl
        0
