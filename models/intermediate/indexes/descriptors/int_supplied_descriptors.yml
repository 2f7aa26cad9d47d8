models:
  - name: int_supplied_descriptors
    description: >
      One row per data date, security and descriptor that has a recent enough value in descriptor_values.

unit_tests:
  - name: the_latest_recent_supplied_value_counts
    description: >
      31 days old counts and 32 does not. A value from after the data date is not yet known.
    model: int_supplied_descriptors
    given:
      - input: ref('int_data_dates')
        format: csv
        rows: |
          data_date,descriptor
          2025-10-31,roe
          2025-10-31,beta
      - input: ref('stg_descriptors')
        format: csv
        rows: |
          descriptor,max_age_days
          roe,31
          beta,31
      - input: ref('int_securities')
        format: csv
        rows: |
          security_key,security_id
          1,A
          2,B
      - input: ref('stg_descriptor_values')
        format: csv
        rows: |
          security_id,stated_date,descriptor,value
          A,2025-09-30,roe,0.25
          A,2025-09-29,beta,9
          B,2025-10-30,beta,1
          B,2025-10-31,beta,0.5
          B,2025-11-03,beta,4
    expect:
      format: csv
      rows: |
        security_key,descriptor,value
        1,roe,0.25
        2,beta,0.5
