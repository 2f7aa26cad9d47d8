models:
  - name: int_review_calendar
    description: One row per index or built parent, and review of its own calendar, a little beyond the prices.

unit_tests:
  - name: each_index_has_its_own_days
    description: >
      The last business day of May. The third Friday of March and of April, where only March is full, with weights five
      business days before. The last Thursday and the last Friday of May.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,weights_lag_days,calendar_id
          a,[5],,last,0,
          b,[3],"[3, 4]",third_friday,5,
          c,[5],,last_thursday,0,
          d,[5],,last_friday,0,
      - input: ref('int_review_months')
        format: csv
        rows: |
          index_id,month,data_date
          a,2024-03-01,2024-02-29
          a,2024-04-01,2024-03-29
          a,2024-05-01,2024-04-30
          b,2024-03-01,2024-02-29
          b,2024-04-01,2024-03-29
          b,2024-05-01,2024-04-30
          c,2024-03-01,2024-02-29
          c,2024-04-01,2024-03-29
          c,2024-05-01,2024-04-30
          d,2024-03-01,2024-02-29
          d,2024-04-01,2024-03-29
          d,2024-05-01,2024-04-30
      - {input: ref('int_review_dates'), rows: []}
      - {input: ref('stg_holidays'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,kind,review_date,data_date,weights_date
        a,full,2024-05-31,2024-04-30,2024-05-31
        b,full,2024-03-15,2024-02-29,2024-03-08
        b,reweight,2024-04-19,2024-03-29,2024-04-12
        c,full,2024-05-30,2024-04-30,2024-05-30
        d,full,2024-05-31,2024-04-30,2024-05-31

  - name: a_holiday_moves_a_review_back_but_never_out_of_its_month
    description: >
      The 30th and 31st of May are holidays, which the weights day does not heed. So are 1 and 2 April, so the first
      Monday moves forward.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,weights_lag_days,calendar_id
          a,[5],,last,1,home
          b,[4],,first_monday,0,home
      - input: ref('int_review_months')
        format: csv
        rows: |
          index_id,month,data_date
          a,2024-03-01,2024-02-29
          a,2024-04-01,2024-03-29
          a,2024-05-01,2024-04-30
          b,2024-03-01,2024-02-29
          b,2024-04-01,2024-03-29
          b,2024-05-01,2024-04-30
      - {input: ref('int_review_dates'), rows: []}
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-04-01
          home,2024-04-02
          home,2024-05-28
          home,2024-05-30
          home,2024-05-31
          abroad,2024-05-29
    expect:
      format: csv
      rows: |
        review_date,weights_date
        2024-05-29,2024-05-28
        2024-04-03,2024-04-03

  - name: stated_reviews_replace_add_or_cancel
    description: >
      March is cancelled. April is added with its own data date. May has two, one with its own weights day and one on a
      holiday, which it does not heed.
    model: int_review_calendar
    given:
      - input: ref('int_review_schedules')
        format: csv
        rows: |
          index_id,review_months,reweight_months,review_day,weights_lag_days,calendar_id
          a,"[3, 5]",,last,1,home
      - input: ref('int_review_months')
        format: csv
        rows: |
          index_id,month,data_date
          a,2024-03-01,2024-02-29
          a,2024-04-01,2024-03-29
          a,2024-05-01,2024-04-30
      - input: ref('int_review_dates')
        format: csv
        rows: |
          index_id,month,review_date,data_date,weights_date,kind
          a,2024-03-01,2024-03-01,,,cancelled
          a,2024-04-01,2024-04-10,2024-04-05,,reweight
          a,2024-05-01,2024-05-15,,2024-05-08,reweight
          a,2024-05-01,2024-05-27,,,full
      - input: ref('stg_holidays')
        format: csv
        rows: |
          calendar_id,date
          home,2024-05-27
    expect:
      format: csv
      rows: |
        kind,review_date,data_date,weights_date
        reweight,2024-04-10,2024-04-05,2024-04-09
        reweight,2024-05-15,2024-04-30,2024-05-08
        full,2024-05-27,2024-04-30,2024-05-24
