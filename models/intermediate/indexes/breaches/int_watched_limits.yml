models:
  - name: int_watched_limits
    config: {meta: {scope: index}}
    description: >
      One row per watched review, level and group that has a limit until the next review.

unit_tests:
  - name: the_limits_of_a_review_are_watched_with_their_widening
    description: >
      A is the largest issuer. C was not selected, so it has the cap but no floor. Only DE and FR have a selected
      security, so each has a centre of 0.5, and their band of 0.125 was widened by as much again.
    model: int_watched_limits
    given:
      - input: ref('int_watched_members')
        format: csv
        rows: |
          index_id,review_date,level,group_id,parent_weight,buffered_weight
          a,2024-05-31,issuer,A,0.25,0.75
          a,2024-05-31,issuer,B,0.25,0.25
          a,2024-05-31,issuer,C,0.5,
          a,2024-05-31,country,DE,0.25,0.75
          a,2024-05-31,country,FR,0.25,0.25
          a,2024-05-31,country,GB,0.5,
      - input: ref('int_limits')
        format: csv
        rows: |
          index_id,level,group_id,min_weight,band
          a,issuer,,0.125,
          a,country,,,0.125
      - input: ref('int_indexes')
        rows: [{index_id: a, issuer_cap: 0.5, largest_issuer_cap: 0.625}]
      - input: ref('int_limit_solutions')
        rows: [{index_id: a, review_date: 2024-05-31, status: solved, widening: 0.125}]
    expect:
      format: csv
      rows: |
        level,group_id,lower_limit,upper_limit
        issuer,A,0.125,0.625
        issuer,B,0.125,0.5
        issuer,C,0,0.5
        country,DE,0.25,0.75
        country,FR,0.25,0.75
