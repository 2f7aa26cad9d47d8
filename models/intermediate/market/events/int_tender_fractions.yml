models:
  - name: int_tender_fractions
    description: One row per tender offer, with the part of a holding that is taken to be bought.

unit_tests:
  - name: the_complementary_rule_books_the_estimate_then_the_result
    description: 2 has no premium, 3 no results yet, and a Dutch auction waits for its results.
    model: int_tender_fractions
    overrides:
      vars: {tender_min_premium: 0.2, tender_min_gain: 0.05, tender_rule: complementary}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,result_date,sought_fraction,minimum_entitlement,final_proration
          1,fixed_price,0.125,2024-01-15,0.25,0.5,0.75
          2,fixed_price,0,2024-01-15,0.25,0.5,0.75
          3,fixed_price,0.125,,0.25,0.5,0.75
          4,dutch_auction,0.125,2024-01-15,0.25,0.5,0.75
          5,open_market,0.125,2024-01-15,0.25,0.5,0.75
    expect:
      format: csv
      rows: |
        security_key,first_fraction,final_fraction
        1,0.5,0.75
        2,,
        3,0.5,
        4,,0.75
        5,,

  - name: the_threshold_rule_needs_more_than_both_thresholds
    description: A premium of just 20% or a gain of just 5% is too little.
    model: int_tender_fractions
    overrides:
      vars: {tender_min_premium: 0.2, tender_min_gain: 0.05, tender_rule: threshold}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,result_date,sought_fraction,minimum_entitlement,final_proration
          1,fixed_price,0.25,2024-01-15,0.1,0.25,0.75
          2,fixed_price,0.2,2024-01-15,0.1,0.5,0.75
          3,fixed_price,0.5,2024-01-15,0.1,0.1,0.75
          4,dutch_auction,0.5,2024-01-15,0.1,0.5,0.75
    expect:
      format: csv
      rows: |
        security_key,first_fraction,final_fraction
        1,0.25,
        2,,
        3,,
        4,,

  - name: the_offer_ratio_rule_estimates_by_the_fraction_sought
    description: The minimum entitlement plays no part.
    model: int_tender_fractions
    overrides:
      vars: {tender_min_premium: 0.2, tender_min_gain: 0.05, tender_rule: offer_ratio}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,result_date,sought_fraction,minimum_entitlement,final_proration
          1,fixed_price,0.125,2024-01-15,0.25,0.5,0.75
    expect:
      format: csv
      rows: |
        security_key,first_fraction,final_fraction
        1,0.25,0.75

  - name: the_results_only_rule_waits_for_the_pro_ration
    description: Nothing on the ex-date, and the result only if there was a premium.
    model: int_tender_fractions
    overrides:
      vars: {tender_min_premium: 0.2, tender_min_gain: 0.05, tender_rule: results_only}
    given:
      - input: ref('int_tender_terms')
        format: csv
        rows: |
          security_key,offer_type,premium,result_date,sought_fraction,minimum_entitlement,final_proration
          1,fixed_price,0.125,2024-01-15,0.25,0.5,0.75
          2,fixed_price,0,2024-01-15,0.25,0.5,0.75
    expect:
      format: csv
      rows: |
        security_key,first_fraction,final_fraction
        1,,0.75
        2,,
