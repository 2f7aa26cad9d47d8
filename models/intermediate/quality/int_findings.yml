models:
  - name: int_findings
    description: One row per finding. Cases with one cause are one row.

unit_tests:
  - name: cases_with_one_cause_are_one_finding
    description: >
      A's two stale spells are one row, dated by the later. B's missing split explains its share count, and C's does
      not.
    model: int_findings
    given:
      - input: ref('int_cases')
        format: csv
        rows: |
          severity,check_name,security_id,date,factor
          warning,stale_price,A,2024-01-03,
          warning,stale_price,A,2024-06-03,
          warning,price_jump,B,2024-03-01,0.5
          warning,share_count_jump,B,2024-03-29,2
          warning,price_jump,C,2024-03-01,0.5
          warning,share_count_jump,C,2024-03-29,1000
    expect:
      format: csv
      rows: |
        check_name,security_id,date,occurrences
        stale_price,A,2024-06-03,2
        price_jump,B,2024-03-01,1
        price_jump,C,2024-03-01,1
        share_count_jump,C,2024-03-29,1
