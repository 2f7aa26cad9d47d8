models:
  - name: int_members
    description: One row per members_key and parent member, with all that it can be grouped by.
    columns:
      - name: region
        description: "`All` for an index without regions. Null for a country with none, which is refused."
      - name: closing_parent_weight
        description: At the review's close.
      - name: parent_weight
        description: At the weights day's prices.

unit_tests:
  - name: parent_weights_are_taken_back_to_the_weights_day
    description: "0.75 / 3 and, with no earlier price, 0.25: a half each. JP has no region."
    model: int_members
    given:
      - input: ref('int_index_reviews')
        format: csv
        rows: |
          members_key,parent_id,review_date,pricing_date,weights_pricing_date,regions
          1,p,2024-05-31,2024-05-31,2024-05-24,{GB=UK}
      - input: ref('int_universe')
        format: csv
        rows: |
          parent_id,review_date,pricing_date,security_key,parent_weight,country
          p,2024-05-31,2024-05-31,1,0.75,GB
          p,2024-05-31,2024-05-31,2,0.25,JP
      - input: ref('int_growths')
        format: csv
        rows: |
          pricing_date,weights_pricing_date,security_key,growth
          2024-05-31,2024-05-24,1,3
      - {input: ref('stg_security_attributes'), rows: []}
    expect:
      format: csv
      rows: |
        security_key,region,growth,parent_weight
        1,UK,3,0.5
        2,,1,0.5
