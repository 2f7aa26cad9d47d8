models:
  - name: int_risk_portfolios
    description: One row per portfolio, with the days that it has P&L for, or the instruments that it lacks.

unit_tests:
  - name: a_portfolio_starts_once_every_instrument_has_a_return_and_is_a_benchmark_unless_it_says_not
    description: B starts last and ends first. C has no returns at all.
    model: int_risk_portfolios
    given:
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,is_benchmark
          p,security,A,
          p,security,B,
          q,security,C,false
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id,date
          security,A,2024-01-02
          security,A,2024-01-05
          security,B,2024-01-03
          security,B,2024-01-04
    expect:
      format: csv
      rows: |
        portfolio_id,is_benchmark,first_date,complete_until,first_to_end,absent_instruments
        p,true,2024-01-03,2024-01-04,B,
        q,false,,,C,[C]
