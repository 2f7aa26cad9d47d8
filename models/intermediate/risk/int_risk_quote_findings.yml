models:
  - name: int_risk_quote_findings
    description: >
      One row per stretch in which a price, level or FX rate that risk positions use is stale, or is not daily.

unit_tests:
  - name: a_stale_or_periodic_series_is_reported_for_the_positions_that_use_it
    description: >
      A price is a notice after 10 days and a warning after 20, and a rate a warning after 10. A month between monthly
      quotes is not stale. What only a shipped benchmark uses is a notice.
    model: int_risk_quote_findings
    given:
      - input: ref('int_quote_gaps')
        format: csv
        rows: |
          instrument_type,instrument_id,currency,quote_date,last_date,days,has_ended,is_periodic,usual_days
          security,A,,2024-01-01,2024-06-03,10,true,false,
          security,A,,2024-01-02,2024-06-03,10,false,false,
          security,A,,2024-01-03,2024-06-03,20,false,false,
          security,A,EUR,2024-01-04,2024-06-03,10,false,false,
          security,A,,2024-01-05,2024-06-03,22,true,true,21
          index,x,,2024-01-08,2024-06-03,50,false,false,
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,is_shipped,source_line
          p,security,A,false,2
          s,index,x,true,
      - input: ref('int_risk_portfolios')
        format: csv
        rows: |
          portfolio_id,first_date
          p,2024-01-01
          s,2024-01-01
    expect:
      format: csv
      rows: |
        severity,check_name,security_id,currency,source_line
        notice,risk_quote_stale,A,,2
        warning,risk_quote_stale,A,,2
        warning,risk_quote_stale,,EUR,2
        warning,risk_quotes_not_daily,A,,2
        notice,risk_quote_stale,,,
