models:
  - name: int_forward_earnings_yield
    description: >
      One row per data date and security with a recent estimate: forecast earnings over the price on the data date.

unit_tests:
  - name: the_forward_yield_takes_the_latest_estimate_of_six_months
    description: "31 October less 6 months is 30 April. A: 4 / 2 / 16 after a split. B is a day too old. C: 2 / 8."
    model: int_forward_earnings_yield
    overrides:
      vars: {estimate_fresh_months: 6}
    given:
      - input: ref('int_review_securities')
        format: csv
        rows: |
          security_key,security_id,price,effective_basis,data_date,currency,units_per_major,effective_rights
          1,A,16,2,2024-10-31,USD,1,1
          2,B,8,1,2024-10-31,USD,1,1
          3,C,8,1,2024-10-31,USD,1,1
      - input: ref('stg_estimates')
        format: csv
        rows: |
          security_id,date,stated_date,forward_eps
          A,2024-04-30,2024-04-30,4
          B,2024-04-29,2024-04-29,4
          C,2024-10-30,2024-10-30,1
          C,2024-10-31,2024-10-31,2
          C,2024-11-01,2024-11-01,8
      - input: ref('int_share_bases')
        format: csv
        rows: |
          security_key,valid_from,valid_to,reflected_basis,reflected_rights,effective_rights,effective_basis
          1,1000-01-01,2024-06-03,1,1,1,1
          1,2024-06-03,9999-12-31,2,1,1,1
          2,1000-01-01,9999-12-31,1,1,1,1
          3,1000-01-01,9999-12-31,1,1,1,1
      - input: ref('int_security_traits')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,USD,1,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
      - {input: ref('int_currency_rates'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,forward_earnings_yield
        1,0.125
        3,0.25
