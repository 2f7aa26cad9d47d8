models:
  - name: int_property_spans
    description: One row per country, with the quarters that its valuations and sales cover.

unit_tests:
  - name: a_last_quarter_with_under_half_the_usual_valuations_is_incomplete
    description: DE goes from 3 valuations to 1, which is under half. FR goes from 2 to 1, which is not.
    model: int_property_spans
    given:
      - input: ref('int_property_holdings')
        format: csv
        rows: |
          holding_key,country
          1,DE
          2,DE
          3,DE
          4,FR
          5,FR
      - input: ref('int_property_valuations')
        format: csv
        rows: |
          holding_key,quarter
          1,0
          2,0
          3,0
          1,1
          4,0
          5,0
          4,1
    expect:
      format: csv
      rows: |
        country,first_quarter,last_quarter,last_whole_quarter
        DE,0,1,0
        FR,0,1,1
