models:
  - name: tender_offer_outcomes
    description: >
      One row per tender offer and index or parent that its later factor moves, or one row with no index where there
      is none.
    data_tests:
      - indexbook.well_formed:
          name: tender_offer_outcomes_is_well_formed
          arguments:
            key: [security_id, ex_date, index_id]
            may_be_null: [index_id]
    columns:
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: ex_date
        data_type: date
        description: The offer's ex-date, as a business day.
      - name: index_id
        data_type: varchar
        description: An index or parent that holds the security when the later factor applies.
      - name: offer_type
        data_type: varchar
        description: "`fixed_price`, `dutch_auction` or `open_market`."
      - name: tender_rule
        data_type: varchar
        description: The value of the variable `tender_rule`.
      - name: premium
        data_type: double
        description: The offer price over the previous day's price, less 1.
      - name: entitlement
        data_type: double
        description: The estimated part of a holding that is bought.
      - name: gain
        data_type: double
        description: Premium times entitlement.
      - name: final_proration
        data_type: double
        description: The part of a holding that was bought.
      - name: paf
        data_type: double
        description: The factor on the ex-date. Null where none applies.
      - name: paf_date
        data_type: date
        description: The day on which that factor takes effect.
      - name: result_paf
        data_type: double
        description: The later factor. Null where none applies.
      - name: result_paf_date
        data_type: date
        description: The day on which the later factor takes effect.
      - name: share_change_date
        data_type: date
        description: When the parent's share and float changes are due. Null for an open market buyback.
      - name: index_impact
        data_type: double
        description: What the later factor adds to the index's price return on its day.
      - name: exceeds_correction_threshold
        data_type: boolean
        description: Whether that is more than the correction threshold, 50 basis points by default.

unit_tests:
  - name: a_later_factor_is_flagged_above_the_correction_threshold
    description: >
      In a it is over 50 basis points, and in b just 50. B's share changes are due at once. Those of an offer below the
      market and of a Dutch auction wait for the results, and those of an open market buyback for a review.
    model: tender_offer_outcomes
    overrides:
      vars: {correction_threshold: 0.005}
    given:
      - {input: ref('int_starts'), rows: []}
      - input: ref('int_tender_factors')
        format: csv
        rows: |
          security_key,offer_type,applied_rule,premium,result_paf,ex_date,result_date
          1,fixed_price,complementary,0.5,1.125,2024-01-03,2024-01-08
          2,fixed_price,threshold,0.125,,2024-01-03,2024-01-08
          2,fixed_price,threshold,-0.125,,2024-02-05,2024-02-08
          2,dutch_auction,,0.5,,2024-03-04,2024-03-08
          2,open_market,,,,2024-04-03,2024-04-08
      - input: ref('int_tender_impacts')
        format: csv
        rows: |
          security_key,ex_date,index_id,index_impact
          1,2024-01-03,a,0.0078125
          1,2024-01-03,b,0.005
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_id,index_id,result_paf_date,share_change_date,exceeds_correction_threshold
        A,a,2024-01-08,2024-01-08,true
        A,b,2024-01-08,2024-01-08,false
        B,,,2024-01-03,false
        B,,,2024-02-08,false
        B,,,2024-03-08,false
        B,,,,false
