models:
  - name: review_exits
    config: {meta: {scope: index}}
    description: >
      One row per index, final review and security that left at that close, just before the review. A pro forma review
      has none, since it lists what is announced to leave among its deletions.
    data_tests:
      - indexbook.well_formed:
          name: review_exits_is_well_formed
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
      - name: cause
        data_type: varchar
        description: "`parent_deletion`, `exclusion`, `merger` or `delisting`."
      - name: is_converted
        data_type: boolean
        description: Whether a merger turned it into shares of an acquirer that the index holds. It is then not sold.
      - name: weight
        data_type: double
        description: The weight that is sold, in the holdings just before the exits. 0 if it is converted.
      - name: price
        data_type: double
        description: The price at which it leaves.
      - name: currency
        data_type: varchar
        description: The currency or minor unit of that price.
      - name: fx_rate
        data_type: double
        description: Units of that currency per unit of the base currency.

unit_tests:
  - name: an_exit_is_weighed_in_the_holdings_before_the_exits
    description: A and B bring 25 each, and 50 remain. C left on another day.
    model: review_exits
    given:
      - input: ref('int_exits')
        format: csv
        rows: |
          index_id,date,security_key,sold_value
          a,2024-11-29,1,25
          a,2024-11-29,2,25
          a,2024-11-28,3,10
      - input: ref('int_review_periods')
        rows: [{index_id: a, review_date: 2024-11-29}]
      - input: ref('int_pre_review_weights')
        format: csv
        rows: |
          index_id,review_date,value
          a,2024-11-29,20
          a,2024-11-29,30
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
          3,C,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_id,weight
        A,0.25
        B,0.25
