models:
  - name: int_tender_impacts
    config: {meta: {scope: index}}
    description: >
      One row per tender offer and index or parent that holds the security: what the later factor adds to that day's
      price return.

unit_tests:
  - name: a_later_factor_counts_by_the_weight_of_the_day_before
    description: 64 x 0.125 / 2 = 4, of 512 and of 800.
    model: int_tender_impacts
    given:
      - input: ref('int_tender_factors')
        format: csv
        rows: |
          security_key,result_paf,ex_date,result_date,result_close
          1,1.125,2024-01-03,2024-01-08,64
      - input: ref('int_positions')
        format: csv
        rows: |
          security_key,index_id,currency,scaled_shares,valid_from,valid_to,bucket
          1,a,EUR,1,2024-01-02,2024-01-08,10686
          1,b,EUR,1,2024-01-02,2024-01-08,10686
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,closing_value
          a,2024-01-05,512
          b,2024-01-05,800
      - input: ref('int_currency_rates')
        format: csv
        rows: |
          currency,date,spot
          EUR,2024-01-08,2
    expect:
      format: csv
      rows: |
        index_id,index_impact
        a,0.0078125
        b,0.005
