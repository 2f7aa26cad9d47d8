models:
  - name: review_explanations
    config: {meta: {scope: index}}
    description: "One row per index, review and parent member: why it is in or out, and at what weight."
    data_tests:
      - indexbook.well_formed:
          name: review_explanations_is_well_formed
          arguments:
            key: [index_id, review_date, security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: roe_contribution
        data_type: double
        description: >
          What return on equity added to the four-factor composite. The contributions here are null for an index with
          its own score terms. descriptor_scores has those.
      - name: earnings_variability_contribution
        data_type: double
        description: What earnings variability added to the composite.
      - name: cash_roa_contribution
        data_type: double
        description: What cash return on assets added to the composite.
      - name: leverage_contribution
        data_type: double
        description: What leverage added to the composite.
      - name: earnings_yield_contribution
        data_type: double
        description: What earnings yield added to the composite.
      - name: forward_earnings_yield_contribution
        data_type: double
        description: What forward earnings yield added to the composite.
      - name: book_to_price_contribution
        data_type: double
        description: What book to price added to the composite.
      - name: dividend_yield_contribution
        data_type: double
        description: What dividend yield added to the composite.
      - name: momentum_6m_contribution
        data_type: double
        description: What 6-month momentum added to the composite.
      - name: momentum_12m_contribution
        data_type: double
        description: What 12-month momentum added to the composite.
      - name: beta_contribution
        data_type: double
        description: What beta added to the composite.
      - name: quality_contribution
        data_type: double
        description: The quality descriptors together.
      - name: value_contribution
        data_type: double
        description: The value descriptors together.
      - name: momentum_contribution
        data_type: double
        description: The momentum descriptors together.
      - name: volatility_contribution
        data_type: double
        description: The volatility descriptor.
      - name: composite_z
        data_type: double
        description: The sum of the contributions, unless the index rescores it.
      - name: score
        data_type: double
        description: The composite as a positive multiplier.
      - name: rank
        data_type: bigint
        description: Among all members, eligible or not. 1 is the best.
      - name: priority_rank
        data_type: bigint
        description: Places up to this are taken first. Null unless it is eligible for a selection by count, as are the next two.
      - name: target_count
        data_type: bigint
        description: How many securities are selected in its group.
      - name: buffer_rank
        data_type: bigint
        description: A current constituent can stay if its place is up to this.
      - name: was_constituent
        data_type: boolean
        description: Whether the index held it just before the review.
      - name: is_selected
        data_type: boolean
        description: Whether the index holds it from the review.
      - name: rule
        data_type: varchar
        description: >
          In by `priority`, `buffer`, `fill`, `kept` or `optimized`. Out by `below_cutoff`, `displaced_by_buffer`,
          `below_buffer`, `buffer_full`, `screened_out`, `excluded`, `missing_value`, `no_additions` or `not_optimal`.
          Either way, `official`.
      - name: parent_weight
        data_type: double
        description: Its share of the parent.
      - name: target_weight
        data_type: double
        description: The starting weight times the tilt, scaled to sum to 1. Null where it is not selected, as are the next two.
      - name: current_weight
        data_type: double
        description: Its weight in the uncapped index just before the review.
      - name: buffered_weight
        data_type: double
        description: After the turnover buffer.
      - name: weight_before
        data_type: double
        description: Its weight in the index just before the review.
      - name: weight
        data_type: double
        description: Its weight from the review.
      - name: is_capped
        data_type: boolean
        description: Whether its issuer is held at the cap.
      - name: selection_group
        data_type: varchar
        description: The group of select_within that it competes in.
      - name: place
        data_type: double
        description: Its position among the eligible of its group, which is its rank for a count or the cumulative weight for a coverage. Null unless it is eligible.
      - name: target
        data_type: double
        description: Its group's size, as a count or a coverage.
      - name: tilt
        data_type: double
        description: What its starting weight is multiplied by, before the power.
      - name: capped_weight
        data_type: double
        description: After the limits, at the weights day's prices.
      - name: computed_rule
        data_type: varchar
        description: At an official review, the rule that would now decide. Elsewhere the same as rule.
