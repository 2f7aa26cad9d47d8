models:
  - name: review_trades
    config: {meta: {scope: index}}
    description: >
      One row per index, review and security that is held before that close's exits or after the review. It is all
      that a fund trades at that close.
    data_tests:
      - indexbook.well_formed:
          name: review_trades_is_well_formed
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
      - name: weight_before_exits
        data_type: double
        description: Its weight after that day's splits, spin-offs and exchanges of shares, and before anything is sold.
      - name: traded_weight
        data_type: double
        description: Its weight from the review less that weight. A sale is negative.

unit_tests:
  - name: trades_run_from_the_holdings_before_the_exits_to_the_review
    description: The exits held half of the index. C is sold. B comes back in the review, so it is only topped up.
    model: review_trades
    given:
      - input: ref('review_changes')
        format: csv
        rows: |
          index_id,review_date,security_id,weight_before,weight_after
          a,2024-11-29,A,1,0.625
          a,2024-11-29,B,0,0.375
      - input: ref('review_exits')
        format: csv
        rows: |
          index_id,review_date,security_id,weight
          a,2024-11-29,B,0.25
          a,2024-11-29,C,0.25
    expect:
      format: csv
      rows: |
        security_id,weight_before_exits,traded_weight
        A,0.5,0.125
        B,0.25,0.125
        C,0.25,-0.25
