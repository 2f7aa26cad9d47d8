models:
  - name: int_external_days
    description: >
      One row per external series, return type and business day from its first date to its last, up to the last price
      date.

unit_tests:
  - name: an_external_series_carries_forward_to_its_last_date_and_serves_all_return_types
    description: >
      Monday takes Friday's level. There is nothing after the last price date.
    model: int_external_days
    given:
      - input: ref('external_series')
        format: csv
        rows: |
          series_id,date,level
          bonds,2024-01-05,100
          bonds,2024-01-09,104
      - input: ref('int_market_span')
        format: csv
        rows: |
          last_date
          2024-01-08
    expect:
      format: csv
      rows: |
        return_type,date,level
        price,2024-01-05,100
        price,2024-01-08,100
        gross,2024-01-05,100
        gross,2024-01-08,100
        net,2024-01-05,100
        net,2024-01-08,100
