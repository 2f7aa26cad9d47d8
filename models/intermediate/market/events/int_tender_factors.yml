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
  - name: the_complementary_rule_books_the_estimate_then_the_rest
    description: "PAF(s) = 1 + s / 2: 1.25, then 1.40625 / 1.25. Tax 8 x 0.5, then 8 x 0.3125. 2 has no premium."
    model: int_tender_factors
    overrides:
      vars: {tender_rule: complementary, tender_min_premium: 0.2, tender_min_gain: 0.05, tender_withholding_tax: true}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,result_date,offer_price,close,minimum_entitlement,final_proration,tax_per_share
          1,fixed_price,0.125,2024-01-15,96,64,0.5,0.8125,8
          2,fixed_price,0,2024-01-15,96,64,0.5,0.8125,8
          3,fixed_price,0.125,,96,64,0.5,0.8125,8
          4,dutch_auction,0.125,2024-01-15,96,64,0.5,0.8125,8
          5,open_market,0.125,2024-01-15,96,64,0.5,0.8125,8
    expect:
      format: csv
      rows: |
        security_key,paf,result_paf,tax,result_tax
        1,1.25,1.125,4,2.5
        2,,,,
        3,1.25,,4,
        4,,1.40625,,6.5
        5,,,,

  - name: the_threshold_rule_needs_more_than_both_thresholds
    description: 1 gains 0.25 x 0.25, so 1 + 0.25 / 2. A premium of just 20% or a gain of just 5% is too little.
    model: int_tender_factors
    overrides:
      vars: {tender_rule: threshold, tender_min_premium: 0.2, tender_min_gain: 0.05, tender_withholding_tax: false}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,minimum_entitlement,offer_price,close,final_proration,result_date
          1,fixed_price,0.25,0.25,96,64,0.75,2024-01-15
          2,fixed_price,0.2,0.5,96,64,0.75,2024-01-15
          3,fixed_price,0.5,0.1,96,64,0.75,2024-01-15
          4,dutch_auction,0.5,0.5,96,64,0.75,2024-01-15
    expect:
      format: csv
      rows: |
        security_key,paf,result_paf
        1,1.125,
        2,,
        3,,
        4,,

  - name: the_offer_ratio_rule_estimates_by_the_fraction_sought
    description: 1 + 0.25 / 2 = 1.125, then 1.40625 / 1.125. No tax unless it is turned on.
    model: int_tender_factors
    overrides:
      vars: {tender_rule: offer_ratio, tender_min_premium: 0.2, tender_min_gain: 0.05, tender_withholding_tax: false}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          offer_type,premium,offer_price,close,sought_fraction,minimum_entitlement,final_proration,result_date,tax_per_share
          fixed_price,0.125,96,64,0.25,0.5,0.8125,2024-01-15,8
    expect:
      format: csv
      rows: |
        paf,result_paf,tax,result_tax
        1.125,1.25,0,0

  - name: the_results_only_rule_waits_for_the_pro_ration
    description: Nothing on the ex-date, then 1 + 0.75 / 2 if there was a premium.
    model: int_tender_factors
    overrides:
      vars: {tender_rule: results_only, tender_min_premium: 0.2, tender_min_gain: 0.05, tender_withholding_tax: false}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,premium,offer_type,offer_price,close,minimum_entitlement,final_proration,result_date
          1,0.125,fixed_price,96,64,0.5,0.75,2024-01-15
          2,0,fixed_price,96,64,0.5,0.75,2024-01-15
    expect:
      format: csv
      rows: |
        security_key,paf,result_paf
        1,,1.375
        2,,
