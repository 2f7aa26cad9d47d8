models:
  - name: int_descriptors
    description: >
      One row per parent, review date, data date, member and wanted descriptor: the supplied value, or else the computed
      one.
    columns:
      - name: value
        description: Before its sign is applied. Null where missing, and never infinite or NaN.

unit_tests:
  - name: a_supplied_value_replaces_the_computed_one
    description: A has no 6-month momentum, so no 12-month. Infinity is missing, and B's beta is against another parent.
    model: int_descriptors
    given:
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date,descriptor
          p,2025-11-28,2025-10-31,roe
          p,2025-11-28,2025-10-31,beta
          p,2025-11-28,2025-10-31,momentum_6m
          p,2025-11-28,2025-10-31,momentum_12m
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key,security_id,first_id
          p,2025-11-28,1,A,A
          p,2025-11-28,2,B,B
      - input: ref('int_supplied_descriptors')
        format: csv
        rows: |
          data_date,security_key,descriptor,value
          2025-10-31,1,roe,0.25
          2025-10-31,1,momentum_12m,3
          2025-10-31,2,momentum_6m,0.5
      - input: ref('int_computed_descriptors')
        format: csv
        rows: |
          parent_id,data_date,security_key,descriptor,value
          p,2025-10-31,1,beta,1
          q,2025-10-31,2,beta,1
          ,2025-10-31,1,roe,0.5
          ,2025-10-31,2,roe,inf
          ,2025-10-31,2,momentum_12m,2
      - {input: ref('int_market_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,descriptor,value
        1,roe,0.25
        1,beta,1
        1,momentum_6m,
        1,momentum_12m,
        2,roe,
        2,beta,
        2,momentum_6m,0.5
        2,momentum_12m,2

  - name: the_payout_ratio_follows_supplied_yields
    description: 0.125 / 0.5, with the supplied earnings yield. B makes a loss.
    model: int_descriptors
    overrides:
      vars: {compute_descriptors: true}
    given:
      - input: ref('int_wanted_descriptors')
        format: csv
        rows: |
          parent_id,review_date,data_date,descriptor
          p,2025-11-28,2025-10-31,dividend_yield
          p,2025-11-28,2025-10-31,earnings_yield
          p,2025-11-28,2025-10-31,payout_ratio
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,security_key,security_id,first_id
          p,2025-11-28,1,A,A
          p,2025-11-28,2,B,B
      - input: ref('int_supplied_descriptors')
        format: csv
        rows: |
          data_date,security_key,descriptor,value
          2025-10-31,1,earnings_yield,0.5
      - input: ref('int_computed_descriptors')
        format: csv
        rows: |
          data_date,security_key,descriptor,value
          2025-10-31,1,dividend_yield,0.125
          2025-10-31,1,earnings_yield,1
          2025-10-31,2,dividend_yield,0.125
          2025-10-31,2,earnings_yield,-1
      - {input: ref('int_market_refusals'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,descriptor,value
        1,dividend_yield,0.125
        1,earnings_yield,0.5
        1,payout_ratio,0.25
        2,dividend_yield,0.125
        2,earnings_yield,-1
        2,payout_ratio,
