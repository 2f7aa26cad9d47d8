models:
  - name: int_risk_findings
    description: >
      One row per skipped benchmark, short history, late or ended position, group of submissions that cannot be
      compared, or firm with no capital charge.

unit_tests:
  - name: a_portfolio_that_is_skipped_or_whose_instrument_ends_is_reported
    description: A shipped benchmark gets a notice and a user's portfolio a warning. The last portfolio is complete.
    model: int_risk_findings
    given:
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,is_shipped,absent_instruments,complete_until,first_to_end
          shipped,true,[x],,
          mine,false,[y],,
          ended,false,,2024-01-04,A
          whole,false,,2024-01-05,B
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-01-05
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id
          a
      - input: ref('index_definitions')
        format: csv
        rows: |
          index_id
          a
      - {input: ref('risk_pnl'), rows: []}
      - {input: ref('stg_risk_models'), rows: []}
      - {input: ref('int_compared_submissions'), rows: []}
      - {input: ref('stg_risk_positions'), rows: []}
      - {input: ref('risk_capital'), rows: []}
    expect:
      format: csv
      rows: |
        severity,check_name,message
        notice,risk_benchmark_skipped,The portfolio shipped is skipped: there are no returns for x.
        warning,risk_benchmark_skipped,"The portfolio mine is skipped: there are no returns for y. Give an index enough prices for its first review, or remove the position."
        warning,risk_position_ended,"A in ended has no returns after 2024-01-04, and counts as cash from then on. Replace the position, or accept this."

  - name: a_history_too_short_for_a_model_and_a_submission_that_cannot_be_compared_are_reported
    description: Two days fill a window of 2, but the filtered model needs twice its window.
    model: int_risk_findings
    given:
      - input: ref('risk_pnl')
        format: csv
        rows: |
          portfolio_id
          p
          p
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          model_id,method,window_days
          plain,historical,2
          filtered,filtered_historical,2
      - input: ref('int_compared_submissions')
        format: csv
        rows: |
          submitter_id,portfolio_id,date,source_file,source_line,obstacle
          f,p,2024-01-05,s.csv,2,
          f,p,2024-01-06,s.csv,3,a weekend
      - {input: ref('int_risk_portfolios'), rows: []}
      - {input: ref('stg_risk_positions'), rows: []}
      - {input: ref('risk_capital'), rows: []}
      - {input: ref('int_market_span'), rows: []}
      - {input: ref('int_index_reviews'), rows: []}
      - {input: ref('index_definitions'), rows: []}
    expect:
      format: csv
      rows: |
        severity,message
        notice,"p has 2 days of P&L, too few for a forecast by filtered."
        warning,"1 of the figures of f for p cannot be compared, first on 2024-01-06 (s.csv, line 3): a weekend. They are left out of the dispersion and the calibration. Correct them, or accept this."
        notice,"f has no capital charge for p, because it reports no VaR at 99%. Add such figures."
