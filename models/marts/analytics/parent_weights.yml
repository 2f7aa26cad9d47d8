models:
  - name: parent_weights
    description: One row per member of a parent on the last day.
    data_tests:
      - indexbook.well_formed:
          name: parent_weights_is_well_formed
          arguments:
            key: [parent_id, security_id]
    columns:
      - name: parent_id
        data_type: varchar
        description: The parent.
      - name: date
        data_type: date
        description: The last price date.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: weight
        data_type: double
        description: Its share of the float market value, after the close.

unit_tests:
  - name: parent_weights_are_those_of_the_last_day_under_that_days_id
    description: The security changed its id in June.
    model: parent_weights
    given:
      - input: ref('int_parent_month_ends')
        format: csv
        rows: |
          index_id,date,security_key,weight
          p,2024-05-31,1,0.5
          p,2024-06-28,1,1
      - input: ref('int_security_ids')
        format: csv
        rows: |
          security_key,security_id,valid_from,valid_to
          1,OLD,2020-01-01,2024-06-03
          1,NEW,2024-06-03,9999-12-31
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-06-28
    expect:
      format: csv
      rows: |
        parent_id,security_id,weight
        p,NEW,1
