models:
  - name: int_correction_refusals
    description: >
      One row per correction of a column that holds no number, or that takes a fraction above 1. Any row stops the
      build.

unit_tests:
  - name: a_correction_cannot_take_a_fraction_above_1
    description: >
      A's float is 50 after its correction, and B's is 0.5.
    model: int_correction_refusals
    given:
      - input: ref('stg_corrections')
        format: csv
        rows: |
          table_name,column_name,security_id,valid_from,valid_to,source_line
          shares,float_factor,A,1000-01-01,9999-12-31,2
          shares,float_factor,B,1000-01-01,9999-12-31,3
      - input: ref('stg_shares')
        format: csv
        rows: |
          security_id,stated_date,float_factor
          A,2024-01-02,50
          B,2024-01-02,0.5
      - {input: ref('stg_dividends'), rows: []}
    expect:
      format: csv
      rows: |
        source_line
        2
