models:
  - name: reviews
    config: {meta: {scope: index}}
    description: One row per index and review.
    data_tests:
      - indexbook.well_formed:
          name: reviews_is_well_formed
          arguments:
            key: [index_id, review_date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: data_date
        data_type: date
        description: The last day whose data the descriptors use.
      - name: announcement_date
        data_type: date
        description: The day on which the review is announced.
      - name: status
        data_type: varchar
        description: "`final`, or `pro_forma` where the review date is after the last price."
      - name: parent_count
        data_type: bigint
        description: Securities in the universe.
      - name: constituent_count
        data_type: bigint
        description: Securities selected.
      - name: additions
        data_type: bigint
        description: Selected securities that the index did not hold.
      - name: deletions
        data_type: bigint
        description: Held securities that were not selected.
      - name: one_way_turnover
        data_type: double
        description: Half the sum of absolute weight changes. Null at the first review.
      - name: kind
        data_type: varchar
        description: "`full`, `reweight` (no new selection) or `official` (as published)."
      - name: weights_date
        data_type: date
        description: The day at whose prices the weights are set.
      - name: exits
        data_type: bigint
        description: Securities that left at the same close, just before the review. They are not among the deletions.
      - name: total_turnover
        data_type: double
        description: One-way turnover from the holdings just before those exits. Null at the first review.

unit_tests:
  - name: turnover_is_half_the_absolute_change_and_null_at_first
    description: (0.25 + 0.25 + 0.5) / 2, from a reweight, a deletion and an addition. An exit of half the index makes it 0.625.
    model: reviews
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date
          a,2024-05-31
          a,2024-11-29
      - input: ref('int_review_periods')
        format: csv
        rows: |
          index_id,review_date,previous_review_date
          a,2024-05-31,
          a,2024-11-29,2024-05-31
      - input: ref('review_changes')
        format: csv
        rows: |
          index_id,review_date,change,weight_before,weight_after
          a,2024-05-31,addition,0,0.5
          a,2024-05-31,addition,0,0.5
          a,2024-11-29,reweight,0.75,0.5
          a,2024-11-29,deletion,0.25,0
          a,2024-11-29,addition,0,0.5
      - input: ref('review_exits')
        rows: [{index_id: a, review_date: 2024-11-29, security_id: D}]
      - input: ref('review_trades')
        format: csv
        rows: |
          index_id,review_date,security_id,traded_weight
          a,2024-05-31,A,0.5
          a,2024-05-31,B,0.5
          a,2024-11-29,A,0.125
          a,2024-11-29,B,-0.125
          a,2024-11-29,C,0.5
          a,2024-11-29,D,-0.5
    expect:
      format: csv
      rows: |
        review_date,constituent_count,additions,deletions,one_way_turnover,exits,total_turnover
        2024-05-31,2,2,0,,0,
        2024-11-29,2,1,1,0.5,1,0.625
