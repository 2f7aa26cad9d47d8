models:
  - name: data_quality_occurrences
    description: "One row per case that a check has found. A row of data_quality_findings stands for one or more of them."
    data_tests:
      - indexbook.well_formed:
          name: data_quality_occurrences_is_well_formed
          arguments:
            key: [occurrence]
    columns:
      - name: occurrence
        data_type: bigint
        description: Its number, in the order of the findings and then by date.
      - name: finding
        data_type: bigint
        description: The row of data_quality_findings that stands for it. Null if it only echoes a case of another check.
      - name: severity
        data_type: varchar
        description: "`warning` or `notice`."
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
        description: The security concerned, if any, by its id of that day.
      - name: name
        data_type: varchar
        description: The security's name.
      - name: date
        data_type: date
        description: The first day concerned, if any.
      - name: source_file
        data_type: varchar
        description: The file of the row to look at. Null where no single row is the cause.
      - name: source_line
        data_type: integer
        description: That row's line.
      - name: message
        data_type: varchar
        description: What was found, the likely cause and what to do.
      - name: weight_at_stake
        data_type: double
        description: That of its finding.
      - name: is_accepted
        data_type: boolean
        description: Whether its finding is accepted.
