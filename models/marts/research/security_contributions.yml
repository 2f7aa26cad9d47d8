models:
  - name: security_contributions
    config: {meta: {scope: index}}
    description: >
      One row per index, month and security that the index or its parent held in it. Each month's rows add up to its
      gross return.
    data_tests:
      - indexbook.well_formed:
          name: security_contributions_is_well_formed
          arguments:
            key: [index_id, month_end, security_id]
            may_be_null: [security_id]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: month_end
        data_type: date
        description: The month's last business day, or the last price date for the month that is still open.
      - name: security_id
        data_type: varchar
        description: Its id at the month's end. Null in the row for the difference that official levels make.
      - name: start_date
        data_type: date
        description: The close that the month starts from. An index's first month starts on its base day.
      - name: country
        data_type: varchar
        description: The security's country on that day.
      - name: sector_name
        data_type: varchar
        description: Its sector on that day.
      - name: contribution
        data_type: double
        description: What it added to the index's gross return in the month.
      - name: parent_contribution
        data_type: double
        description: What it added to the parent's, over the same days. Null if there is no parent then.
