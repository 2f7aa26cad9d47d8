models:
  - name: int_factor_terms
    description: >
      One row per scoring_key, security and descriptor: its value, its z-scores, and what it adds to its factor.
    columns:
      - name: term
        description: The relative z-score times the descriptor's share of the factor. Null where it does not count.

unit_tests:
  - name: a_factor_weights_the_descriptors_of_the_sector_group
    description: "Value: 3 x 2/3 and, filled, 1.5 x 1/3. Momentum: half each, unless only the 12-month is missing."
    model: int_factor_terms
    given:
      - input: ref('int_relative_z_scores')
        format: csv
        rows: |
          scoring_key,security_key,sector_group,descriptor,value,relative_z_score
          1,1,financials,book_to_price,1,3
          1,1,financials,dividend_yield,,1.5
          1,1,financials,earnings_yield,1,1
          1,2,other,momentum_6m,1,2
          1,2,other,momentum_12m,1,1
          1,3,other,momentum_6m,1,2
          1,3,other,momentum_12m,,1
          1,4,other,momentum_6m,,2
          1,4,other,momentum_12m,,1
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,factor,drop_if_missing
          book_to_price,value,false
          dividend_yield,value,false
          earnings_yield,value,false
          momentum_6m,momentum,false
          momentum_12m,momentum,true
      - input: ref('descriptor_weights')
        format: csv
        rows: |
          sector_group,descriptor,weight
          financials,book_to_price,2
          financials,dividend_yield,1
          other,earnings_yield,1
          other,momentum_6m,1
          other,momentum_12m,1
    expect:
      format: csv
      rows: |
        security_key,descriptor,term
        1,book_to_price,2
        1,dividend_yield,0.5
        1,earnings_yield,
        2,momentum_6m,1
        2,momentum_12m,0.5
        3,momentum_6m,2
        3,momentum_12m,
        4,momentum_6m,1
        4,momentum_12m,0.5
