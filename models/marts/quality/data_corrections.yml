models:
  - name: data_corrections
    description: "One row per correction: those of the input table `corrections`, and the repairs that the findings propose."
    data_tests:
      - indexbook.well_formed:
          name: data_corrections_is_well_formed
          arguments:
            key: [correction]
    columns:
      - name: correction
        data_type: bigint
        description: Its number, in the order of the securities.
      - name: table
        data_type: varchar
        quote: true
        description: The input table.
      - name: security_id
        data_type: varchar
        description: The security.
      - name: start_date
        data_type: date
        description: The date of the first row that it corrects. Null means no limit.
      - name: end_date
        data_type: date
        description: The date of the last. Null means no limit.
      - name: column
        data_type: varchar
        quote: true
        description: The column of that table.
      - name: factor
        data_type: double
        description: What its cells are multiplied by.
      - name: reason
        data_type: varchar
        description: Why.
      - name: status
        data_type: varchar
        description: "`applied` in this release, only `proposed`, or `revised`: applied with another factor than this one."

unit_tests:
  - name: days_in_a_row_make_one_correction_and_applied_ones_are_kept
    description: >
      A sound day parts two runs. The later one has been applied before with a factor of 4, and now needs half of
      that.
    model: data_corrections
    given:
      - input: ref('stg_corrections')
        format: csv
        rows: |
          table_name,stated_id,column_name,start_date,end_date,factor
          shares,A,shares,2024-04-01,2024-04-01,4
          shares,B,shares,,,3
      - input: ref('int_share_count_repairs')
        format: csv
        rows: |
          table_name,security_id,column_name,stated_date,factor
          shares,A,shares,2024-01-01,0.5
          shares,A,shares,2024-02-01,0.5
          shares,A,shares,2024-03-01,1
          shares,A,shares,2024-04-01,0.5
      - {input: ref('int_dividend_repairs'), rows: []}
    expect:
      format: csv
      rows: |
        security_id,start_date,end_date,factor,status
        A,2024-01-01,2024-02-01,0.5,proposed
        A,2024-04-01,2024-04-01,2,revised
        B,,,3,applied
