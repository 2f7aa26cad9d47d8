models:
  - name: int_fx_findings
    description: One row per spot rate in use that is stale or jumps.

unit_tests:
  - name: a_stale_rate_is_named_wherever_it_is_used
    description: >
      CHF, SEK and NOK are quoted once, and used ten business days later. EUR moves each day of January and is then
      repeated. HKD is repeated too, but it is pegged. GBP is used after only nine days.
    model: int_fx_findings
    given:
      - input: ref('int_fx_quotes')
        format: sql
        rows: |
          select currency, date '2024-01-01' + cast(day as integer) as date, date as stated_date,
              1 + step * (least(day, 30) % 2) as spot, 'fx_rates.csv' as source_file, day + 2 as source_line
          from (values ('EUR', 0.005), ('HKD', 0.0001), ('CHF', 0), ('SEK', 0), ('NOK', 0), ('GBP', 0))
              as steps (currency, step), range(60) as days (day)
          where step > 0 or day = 0
      - input: ref('int_currency_days')
        format: csv
        rows: |
          currency,date,purpose
          CHF,2024-01-15,for the levels in that currency
          GBP,2024-01-12,to value holdings
          EUR,2024-02-29,to value holdings
          HKD,2024-02-29,to value holdings
      - input: ref('int_dividend_payments')
        rows: [{currency: USD, paid_currency: SEK, effective_date: 2024-01-15}]
      - input: ref('int_known_fundamentals')
        rows: [{security_key: 1, data_date: 2024-01-15, reporting_currency: NOK}]
      - input: ref('int_review_securities')
        rows: [{security_key: 1, data_date: 2024-01-15, currency: USD}]
    expect:
      format: csv
      rows: |
        check_name,currency,date,source_line
        stale_fx,CHF,2024-01-01,2
        stale_fx,SEK,2024-01-01,2
        stale_fx,NOK,2024-01-01,2
        stale_fx,EUR,2024-01-31,32
