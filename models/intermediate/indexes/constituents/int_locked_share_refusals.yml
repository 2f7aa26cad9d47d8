models:
  - name: int_locked_share_refusals
    description: One row per reason not to trust a review's locked shares. Any row stops the build.

unit_tests:
  - name: locked_shares_that_cannot_be_trusted_are_refused
    description: a's blank weight is the half that is missing. b's is not.
    model: int_locked_share_refusals
    given:
      - input: ref('int_moved_closes')
        rows: [{source_line: 2, is_too_large: true}, {source_line: 3, is_too_large: false}]
      - input: ref('int_locked_weight_gaps')
        rows: [{source_line: 4, is_edited: true}, {source_line: 5, is_edited: false}]
      - input: ref('int_official_rows')
        format: csv
        rows: |
          source_line,index_id,weight,weight_of_shares
          6,a,0.5,0.5
          7,a,,0.5
          8,b,0.25,0.5
          9,b,,0.5
    expect:
      rows: [{source_line: 2}, {source_line: 4}, {source_line: 8}]
