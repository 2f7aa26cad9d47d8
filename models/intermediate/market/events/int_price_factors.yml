models:
  - name: int_price_factors
    description: One row per security and interval between its price adjustments, from 1000-01-01 to 9999-12-31.
    columns:
      - name: price_factor
        description: The product of all PAFs so far. A price times this is the adjusted price.

unit_tests:
  - name: the_adjusted_price_compounds_every_factor_so_far
    description: 1, then 2, then 2 x 1.25.
    model: int_price_factors
    given:
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key
          1
      - input: ref('int_daily_adjustments')
        format: csv
        rows: |
          security_key,date,paf
          1,2024-01-03,2
          1,2024-01-05,1.25
    expect:
      format: csv
      rows: |
        valid_from,valid_to,price_factor
        1000-01-01,2024-01-03,1
        2024-01-03,2024-01-05,2
        2024-01-05,9999-12-31,2.5
