# None of these models has a row in a run of the whole history.
models:
  - name: int_locked_spans
    description: One row per series and unbroken span of business days whose levels are all official, up to `since`.
  - name: int_starts
    description: One row per index, hedge and parent, with the day from which a run with `since` builds it.
    columns:
      - name: first_date
        description: Its first official review, or a parent's first official level. A hedge has its underlying's.
      - name: locked_until
        description: The last day of its unbroken official levels from first_date, and no later than `since`.
      - name: built_from
        description: Its start. Null if it is built whole.
      - name: lead_in_date
        description: An index's official review before its start.
      - name: needed_from
        description: Its start, or else a day on or before its first review.
      - name: needed_by
        description: The hedge or index that makes it start earlier than its own official levels would allow.
      - name: last_official_date
        description: Its last final official review on or before `since`.
  - name: int_market_start
    config: {meta: {is_barrier: true}}
    description: One row with the first days of the market that a run needs, or no row if something is built whole.
  - name: int_history_starts
    config: {meta: {is_barrier: true}}
    description: One row per security whose earlier closes are left out, with the first that is kept and its very first.
  - name: int_start_refusals
    description: One row per series whose start the official tables cannot support.
  - name: int_start_findings
    description: A notice of where the run starts, and one for each cause that makes it build more than was asked.
