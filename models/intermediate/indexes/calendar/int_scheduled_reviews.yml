models:
  - name: int_scheduled_reviews
    description: One row per index and review that is due, from its first on, or that is official.
    columns:
      - name: pricing_date
        description: The review date, or the last price date for a pro forma review.
      - name: is_displaced
        description: Whether an official review takes its place.

unit_tests:
  - name: the_first_review_is_full_and_needs_a_parent_and_history_or_a_stated_date
    description: >
      Prices just cover the year before May's data. a waits for that, b for its parent, and d for a full review. A
      stated date waives history for c. The data of May 2025 is not in yet.
    model: int_scheduled_reviews
    overrides:
      vars: {first_review_history_months: 12}
    given:
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,parent_first_date,first_review_date
          a,2023-04-28,
          b,2024-06-03,
          c,2023-04-28,2023-11-30
          d,2023-04-28,
      - input: ref('int_review_calendar')
        format: csv
        rows: |
          index_id,month,kind,review_date,data_date,weights_date
          a,2023-11-01,full,2023-11-30,2023-10-31,2023-11-30
          a,2024-05-01,full,2024-05-31,2024-04-30,2024-05-31
          a,2024-11-01,full,2024-11-29,2024-10-31,2024-11-29
          a,2025-05-01,full,2025-05-30,2025-04-30,2025-05-30
          b,2024-05-01,full,2024-05-31,2024-04-30,2024-05-31
          b,2024-11-01,full,2024-11-29,2024-10-31,2024-11-29
          c,2023-11-01,full,2023-11-30,2023-10-31,2023-11-30
          d,2024-05-01,reweight,2024-05-31,2024-04-30,2024-05-31
          d,2024-11-01,full,2024-11-29,2024-10-31,2024-11-29
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2023-04-28,2024-11-28
      - {input: ref('stg_official_constituents'), rows: []}
      - {input: ref('int_official_refusals'), rows: []}
      - {input: ref('int_extra_reviews'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,review_date,status,pricing_date
        a,2024-05-31,final,2024-05-31
        a,2024-11-29,pro_forma,2024-11-28
        b,2024-11-29,pro_forma,2024-11-28
        c,2023-11-30,final,2023-11-30
        d,2024-11-29,pro_forma,2024-11-28

  - name: official_reviews_displace_the_past_and_their_own_month
    description: >
      a is official in March and, on its scheduled day, in May. b has only one that is yet to come, in the month of its
      pro forma review.
    model: int_scheduled_reviews
    given:
      - input: ref('int_indexes')
        format: csv
        rows: |
          index_id,parent_first_date
          a,2020-01-01
          b,2020-01-01
      - input: ref('int_review_calendar')
        format: csv
        rows: |
          index_id,month,kind,review_date,data_date,weights_date
          a,2023-11-01,full,2023-11-30,2023-10-31,2023-11-30
          a,2024-05-01,full,2024-05-31,2024-04-30,2024-05-31
          a,2024-11-01,full,2024-11-29,2024-10-31,2024-11-29
          b,2024-05-01,full,2024-05-31,2024-04-30,2024-05-31
          b,2024-11-01,full,2024-11-29,2024-10-31,2024-11-29
      - input: ref('stg_official_constituents')
        format: csv
        rows: |
          index_id,review_date
          a,2024-03-05
          a,2024-05-31
          b,2024-11-22
      - input: ref('int_market_span')
        format: csv
        rows: |
          first_date,last_date
          2020-01-01,2024-11-15
      - {input: ref('int_official_refusals'), rows: []}
      - {input: ref('int_extra_reviews'), rows: []}
    expect:
      format: csv
      rows: |
        index_id,review_date,is_official,is_displaced,data_date
        a,2023-11-30,false,true,2023-10-31
        a,2024-03-05,true,false,2024-03-05
        a,2024-05-31,true,false,2024-04-30
        a,2024-11-29,false,false,2024-10-31
        b,2024-05-31,false,false,2024-04-30
        b,2024-11-22,true,false,2024-11-22
        b,2024-11-29,false,true,2024-10-31
