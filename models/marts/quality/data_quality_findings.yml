models:
  - name: data_quality_findings
    description: "One row per finding: data that is suspicious, or a default that had to be applied."
    data_tests:
      - indexbook.well_formed:
          name: data_quality_findings_is_well_formed
          arguments:
            key: [finding]
    columns:
      - name: finding
        data_type: bigint
        description: Its number. Warnings come first, in order of the index weight that they affect. Accepted findings come last.
      - name: severity
        data_type: varchar
        description: "`warning` (fails a strict run unless accepted) or `notice`."
      - name: check
        data_type: varchar
        quote: true
        description: The kind of finding.
      - name: table
        data_type: varchar
        quote: true
        description: The table to look in.
      - name: security_id
        data_type: varchar
        description: The security concerned, if any.
      - name: date
        data_type: date
        description: The first day concerned, if any. With several cases, it is that of the latest case.
      - name: message
        data_type: varchar
        description: What was found, the likely cause and what to do.
      - name: weight_at_stake
        data_type: double
        description: The largest month-end weight of the security or currency in any index or parent while the finding holds.
      - name: first_date
        data_type: date
        description: The day of the first case.
      - name: occurrences
        data_type: bigint
        description: How many cases the row stands for.
      - name: is_accepted
        data_type: boolean
        description: Whether a row of accepted_findings matches it.
      - name: accepted_reason
        data_type: varchar
        description: That row's reason.
      - name: name
        data_type: varchar
        description: The security's name.
      - name: source_file
        data_type: varchar
        description: The file of the row to look at. Null where no single row is the cause.
      - name: source_line
        data_type: integer
        description: That row's line.
