models:
  - name: int_short_rate_findings
    description: One row per short rate that is implausible, and per short rate in use that is missing or stale.

unit_tests:
  - name: a_missing_or_stale_short_rate_is_named_wherever_it_is_used
    description: >
      Four monthly series end in July 2023. USD is then used for a Sharpe ratio, EUR for momentum and JPY for a hedge.
      GBP is only two months old when it is used. CHF is listed when it changes, at uneven steps. So is DKK, but its
      rate is over a year old. SEK has no rate.
    model: int_short_rate_findings
    given:
      - {input: ref('int_derived_returns'), rows: []}
      - {input: ref('int_derived_indexes'), rows: []}
      - input: ref('stg_short_rates')
        format: sql
        rows: |
          select currency, cast(date '2023-01-01' + to_months(month) as date) as stated_date, stated_date as date,
              0.05 as rate, 'short_rates.csv' as source_file, month + 2 as source_line
          from unnest(['USD', 'EUR', 'JPY', 'GBP']) as codes (currency), range(7) as months (month)
          union all
          select 'CHF', date '2023-07-01' - day, date '2023-07-01' - day, 0.01, 'short_rates.csv', 1
          from unnest([0, 42, 91, 150, 185, 276]) as days (day)
          union all
          select 'DKK', date '2023-01-02', date '2023-01-02', 0.01, 'short_rates.csv', 99
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,short_rate,short_rate_date
          USD,2024-01-31,0.05,2023-07-01
          EUR,2024-01-31,0.05,2023-07-01
          JPY,2024-01-31,0.05,2023-07-01
          CHF,2024-01-31,0.01,2023-07-01
          GBP,2023-08-31,0.05,2023-07-01
          DKK,2024-01-31,0.01,2023-01-02
      - input: ref('int_review_securities')
        format: csv
        rows: |
          currency,data_date
          EUR,2024-01-31
          CHF,2024-01-31
          GBP,2023-08-31
          DKK,2024-01-31
      - input: ref('int_performance_periods')
        format: csv
        rows: |
          currency,start_date,end_date
          USD,2024-01-31,2024-02-01
          SEK,2024-01-31,2024-02-01
      - input: ref('int_hedge_impacts')
        format: csv
        rows: |
          currency,home_currency,roll_date,date,is_contract_quoted,is_forward_quoted
          JPY,NOK,2024-01-31,2024-02-01,false,true
    expect:
      format: csv
      rows: |
        check_name,severity,currency,source_line
        stale_short_rate,warning,USD,8
        stale_short_rate,warning,EUR,8
        stale_short_rate,warning,JPY,8
        stale_short_rate,notice,DKK,99
        missing_short_rate,notice,,
