models:
  - name: int_turnovers
    config: {meta: {scope: index}}
    description: One row per index and day on which it trades, at a final review or for an exit.

unit_tests:
  - name: an_exit_between_reviews_turns_over_its_weight
    description: >
      Exits of 10 and 15 leave 75, so a quarter is sold. The exit on the review date is in that review's total already,
      and a pro forma review has traded nothing.
    model: int_turnovers
    given:
      - {input: ref('review_costs'), rows: []}
      - input: ref('reviews')
        format: csv
        rows: |
          index_id,review_date,status,one_way_turnover,total_turnover
          a,2024-05-31,final,0.125,0.5
          a,2024-11-29,pro_forma,0.5,0.5
      - input: ref('int_exits')
        format: csv
        rows: |
          index_id,date,sold_value
          a,2024-05-31,40
          a,2024-06-03,10
          a,2024-06-03,15
      - input: ref('int_index_values')
        format: csv
        rows: |
          index_id,date,closing_value
          a,2024-05-31,100
          a,2024-06-03,75
    expect:
      format: csv
      rows: |
        date,one_way_turnover,total_turnover
        2024-05-31,0.125,0.5
        2024-06-03,0,0.25
