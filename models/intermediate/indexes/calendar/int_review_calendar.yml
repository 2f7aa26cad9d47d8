models:
  - name: int_review_calendar
    description: One row per index or built parent, and month with a review, by its own calendar, a little beyond the prices.

unit_tests:
  - name: each_index_has_its_own_days
    description: >
      The last business day of May. The third Friday of March and of June, where only March is full, with data two
      months before and weights five business days before.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,data_lag_months,weights_lag_days,calendar_id
          a,[5],,last,1,0,
          b,[3],"[3, 6]",third_friday,2,5,
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2024-03-01,2024-05-31
      - {input: ref('int_index_lineage'), rows: []}
      - {input: ref('stg_review_dates'), rows: []}
      - {input: ref('stg_holidays'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,kind,review_date,data_date,weights_date
        a,full,2024-05-31,2024-04-30,2024-05-31
        b,full,2024-03-15,2024-01-31,2024-03-08
        b,reweight,2024-06-21,2024-04-30,2024-06-14

  - name: a_holiday_moves_the_review_and_data_dates_back
    description: The 30th and 31st of May are holidays, as is 30 April. The weights day heeds none.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,data_lag_months,weights_lag_days,calendar_id
          a,[5],,last,1,1,home
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-04-30
          home,2024-05-28
          home,2024-05-30
          home,2024-05-31
          abroad,2024-05-29
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2024-03-01,2024-05-31
      - {input: ref('int_index_lineage'), rows: []}
      - {input: ref('stg_review_dates'), rows: []}
    expect:
      format: csv
      rows: |
        review_date,data_date,weights_date
        2024-05-29,2024-04-29,2024-05-28

  - name: a_review_moves_forward_rather_than_into_the_month_before
    description: >
      The first Monday of January 2024 is the 1st, and the 2nd is a holiday too. The first Wednesday can move back only
      abroad, where the 2nd is open.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,data_lag_months,weights_lag_days,calendar_id
          a,[1],,first_monday,1,0,home
          b,[1],,first_wednesday,1,0,abroad
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-01-01
          home,2024-01-02
          abroad,2024-01-03
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2023-12-01,2024-01-31
      - {input: ref('int_index_lineage'), rows: []}
      - {input: ref('stg_review_dates'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,review_date,data_date
        a,2024-01-03,2023-12-29
        b,2024-01-02,2023-12-29

  - name: a_stated_review_replaces_adds_or_cancels
    description: >
      March is cancelled, April is added with its own data date, and May moves to a holiday, which it does not heed.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,data_lag_months,weights_lag_days,calendar_id
          a,"[3, 5]",,last,1,0,home
      - input: ref('int_index_lineage')
        format: csv
        rows: |
          index_id,base_id,depth
          a,a,0
      - input: ref('stg_review_dates')
        format: csv
        rows: |
          index_id,month,review_date,data_date,kind
          a,2024-03-01,2024-03-01,,cancelled
          a,2024-04-01,2024-04-10,2024-04-05,reweight
          a,2024-05-01,2024-05-27,,full
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-05-27
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2024-03-01,2024-05-31
    expect:
      format: csv
      rows: |
        kind,review_date,data_date
        reweight,2024-04-10,2024-04-05
        full,2024-05-27,2024-04-30
