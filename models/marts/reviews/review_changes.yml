models:
  - name: review_changes
    config: {meta: {scope: index}}
    description: One row per index, review and security that is held before or after it.
    data_tests:
      - indexbook.well_formed:
          name: review_changes_is_well_formed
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
      - name: change
        data_type: varchar
        description: "`addition`, `deletion` or `reweight`."
      - name: weight_before
        data_type: double
        description: Its weight just before the review, after that close's events. 0 for an addition.
      - name: weight_after
        data_type: double
        description: Its weight from the review. 0 for a deletion. With locked shares it is theirs, at that day's prices as they are now.
      - name: reason
        data_type: varchar
        description: >
          The selection reason, or for a deletion `below_buffer` (ranked outside it), `buffer_full` (inside it, but
          the size was reached), `screened_out`, `excluded`, `missing_value`, `not_in_parent`, `not_optimal` or
          `official`.
      - name: price
        data_type: double
        description: At the review's close, or the latest for a pro forma review.
      - name: currency
        data_type: varchar
        description: The currency or minor unit of that price.
      - name: fx_rate
        data_type: double
        description: Units of that currency per unit of the base currency, on the same day.
      - name: index_shares
        data_type: double
        description: What the index holds from the review. 0 for a deletion.

unit_tests:
  - name: changes_compare_the_selection_with_what_is_held
    description: "The buffer ends at place 3: C is on it and D is past it. E is no member, and F fails a screen."
    model: review_changes
    given:
      - input: ref('int_constituents')
        format: csv
        rows: |
          index_id,review_date,security_key,held_weight,selection_reason
          a,2024-11-29,1,0.5,priority
          a,2024-11-29,2,0.5,buffer
      - input: ref('int_pre_review_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,weight
          a,2024-11-29,2,0.25
          a,2024-11-29,3,0.25
          a,2024-11-29,4,0.25
          a,2024-11-29,5,0.125
          a,2024-11-29,6,0.125
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          index_id,review_date,pricing_date,is_official
          a,2024-11-29,2024-11-29,false
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,method,exit_limit
          a,rules,1.5
      - input: ref('int_eligibility')
        format: csv
        rows: |
          index_id,review_date,security_key,rank,bar_if_held
          a,2024-11-29,3,3,
          a,2024-11-29,4,5,
          a,2024-11-29,6,4,screened_out
      - input: ref('int_selection')
        format: csv
        rows: |
          index_id,review_date,security_key,place,target
          a,2024-11-29,3,3,2
          a,2024-11-29,4,4,2
      - {input: ref('int_daily_prices'), rows: []}
      - {input: ref('int_currency_rates'), rows: []}
      - input: ref('int_listings')
        format: csv
        rows: |
          security_key,currency,units_per_major,valid_from,valid_to
          1,USD,1,1000-01-01,9999-12-31
          2,USD,1,1000-01-01,9999-12-31
          3,USD,1,1000-01-01,9999-12-31
          4,USD,1,1000-01-01,9999-12-31
          5,USD,1,1000-01-01,9999-12-31
          6,USD,1,1000-01-01,9999-12-31
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,A,1000-01-01,9999-12-31
          2,B,1000-01-01,9999-12-31
          3,C,1000-01-01,9999-12-31
          4,D,1000-01-01,9999-12-31
          5,E,1000-01-01,9999-12-31
          6,F,1000-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        security_id,change,weight_before,weight_after,reason
        A,addition,0,0.5,priority
        B,reweight,0.25,0.5,buffer
        C,deletion,0.25,0,buffer_full
        D,deletion,0.25,0,below_buffer
        E,deletion,0.125,0,not_in_parent
        F,deletion,0.125,0,screened_out
