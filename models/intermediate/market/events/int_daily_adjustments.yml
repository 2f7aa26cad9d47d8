models:
  - name: int_daily_adjustments
    description: >
      One row per security and day with any event or dividend: all that the day adds to its return. Amounts are per
      share held the day before, in the unit that the security is quoted in.
    columns:
      - name: adjustment
        description: What the PAF adds to the close, close x (paf - 1).
      - name: cash_dividend
        description: Dividends that have no PAF, which gross and net levels add.
      - name: tax
        description: What net levels lose, on all dividends and on tender offers.

unit_tests:
  - name: share_factors_multiply_and_distributions_add
    description: >
      2 + 10 / 40, with tax (10 + 4) x 0.25; 2 x 1.25; no rate, no tax; tender tax 2 halves after a split. A dividend's
      own rate, even 0, replaces the country's: 4 x 0 + 2 x 0.5 + 1 x 0.25. With it, the country needs none.
    model: int_daily_adjustments
    given:
      - input: ref('int_price_adjustments')
        format: csv
        rows: |
          security_key,share_paf,distribution,date,close
          1,2,0,2024-01-03,40
          1,1,10,2024-01-03,40
          2,2,0,2024-01-03,40
          2,1.25,0,2024-01-03,40
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_key,amount,adjusts_price,effective_date,close,tax_rate
          1,10,true,2024-01-03,40,
          1,4,false,2024-01-03,40,
          3,4,false,2024-01-03,40,
          2,4,false,2024-01-04,40,0
          2,2,false,2024-01-04,40,0.5
          2,1,false,2024-01-04,40,
          3,4,false,2024-01-04,40,0.125
      - input: ref('int_tender_factors')
        format: csv
        rows: |
          security_key,effective_date,close,tax,result_date,result_close,result_tax,stated_date
          4,2024-01-03,40,3,2024-01-10,20,2,2024-01-03
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,effective_basis,reflected_basis
          4,1000-01-01,2024-01-05,1,1
          4,2024-01-05,9999-12-31,2,2
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,valid_from,valid_to,tax_country,currency
          1,1000-01-01,2024-01-03,NO,USD
          1,2024-01-03,9999-12-31,DE,USD
          2,1000-01-01,9999-12-31,DE,USD
          3,1000-01-01,9999-12-31,NO,USD
          4,1000-01-01,9999-12-31,DE,USD
      - input: ref('stg_withholding_taxes')
        format: csv
        rows: |
          country,rate,valid_from,valid_to
          DE,0.25,1000-01-01,9999-12-31
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,conversion,currency,valid_from,valid_to
          1,1,USD,1000-01-01,9999-12-31
          2,1,USD,1000-01-01,9999-12-31
          3,1,USD,1000-01-01,9999-12-31
          4,1,USD,1000-01-01,9999-12-31
      - {input: ref('int_closes'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,date,paf,adjustment,cash_dividend,tax,country_without_tax_rate
        1,2024-01-03,2.25,50,4,3.5,
        2,2024-01-03,2.5,60,0,0,
        3,2024-01-03,1,0,4,0,NO
        4,2024-01-03,1,0,0,3,
        4,2024-01-10,1,0,0,1,
        2,2024-01-04,1,0,7,1.25,
        3,2024-01-04,1,0,4,0.5,
