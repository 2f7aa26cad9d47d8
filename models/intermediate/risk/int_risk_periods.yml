models:
  - name: int_risk_periods
    description: >
      One row per portfolio and period of P&L that the models and backtests use. That is a business day or, for a weekly
      or monthly portfolio, the days from one quote to the next.

unit_tests:
  - name: pnl_between_weekly_quotes_is_one_period_scaled_to_a_day
    description: >
      The four days to the 5th earn 6, which is 3 for a day. The 8th waits for a quote that has not come.
    model: int_risk_periods
    given:
      - input: ref('risk_pnl')
        format: csv
        rows: |
          portfolio_id,date,pnl
          p,2024-01-01,0
          p,2024-01-02,0
          p,2024-01-03,2
          p,2024-01-04,0
          p,2024-01-05,4
          p,2024-01-08,0
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,amount
          p,security,A,-1
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id,date,is_quoted,has_new_price
          security,A,2024-01-01,false,false
          security,A,2024-01-02,false,false
          security,A,2024-01-03,false,false
          security,A,2024-01-04,false,false
          security,A,2024-01-05,true,true
          security,A,2024-01-08,false,false
      - input: ref('int_quote_gaps')
        format: csv
        rows: |
          instrument_type,instrument_id,quote_date,last_date,has_ended,is_periodic
          security,A,2024-01-01,2024-01-05,true,true
          security,A,2024-01-05,2024-01-08,false,true
    expect:
      format: csv
      rows: |
        date,day_number,days,pnl,daily_pnl,is_trading_day
        2024-01-01,1,1,0,0,false
        2024-01-05,5,4,6,3,true
