models:
  - name: official_differences
    config: {meta: {scope: index}}
    description: One row per official review that falls on a scheduled one, and security whose weight under the rules would now differ.
    data_tests:
      - indexbook.well_formed:
          name: official_differences_is_well_formed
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
      - name: official_weight
        data_type: double
        description: As published. 0 where it is not listed.
      - name: computed_weight
        data_type: double
        description: What the rules give from the same starting point. 0 where they leave it out.
      - name: difference
        data_type: double
        description: Computed less official.

unit_tests:
  - name: the_rules_are_compared_with_each_official_review
    description: B agrees to 1e-8. The rules gave nothing for the later review.
    model: official_differences
    given:
      - input: ref('int_official_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,weight
          a,2024-05-31,1,0.5
          a,2024-05-31,2,0.5
          a,2024-11-29,1,1
      - input: ref('int_rule_weights')
        format: csv
        rows: |
          index_id,review_date,security_key,weight
          a,2024-05-31,2,0.500000001
          a,2024-05-31,3,0.5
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
        security_id,official_weight,computed_weight,difference
        A,0.5,0,-0.5
        C,0,0.5,0.5
