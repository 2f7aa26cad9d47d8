models:
  - name: int_tender_factors
    description: >
      One row per partial tender offer, with the factors that `tender_rule` gives it on the ex-date and after the
      results.
    columns:
      - name: paf
        description: Null where no factor applies, as is result_paf.
      - name: tax
        description: Per share held, booked by net levels with paf. result_tax is the rest, booked with result_paf.

unit_tests:
  - name: the_result_books_what_the_estimate_left
    description: PAF(s) = 1 + s / 2 gives 1.25, then 1.40625 / 1.25. Tax is 8 x 0.5, then 8 x 0.3125.
    model: int_tender_factors
    overrides:
      vars: {tender_withholding_tax: true}
    given:
      - input: ref('int_tender_fractions')
        format: csv
        rows: |
          security_key,stated_date,offer_price,first_fraction,final_fraction,tax_per_share
          1,2024-01-03,96,0.5,0.8125,8
          2,2024-01-03,96,,0.8125,8
      - input: ref('int_ex_prices')
        format: csv
        rows: |
          security_key,stated_date,ex_price
          1,2024-01-03,64
          2,2024-01-03,64
    expect:
      format: csv
      rows: |
        security_key,paf,result_paf,tax,result_tax
        1,1.25,1.125,4,2.5
        2,,1.40625,,6.5
