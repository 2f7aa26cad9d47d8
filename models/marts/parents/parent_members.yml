models:
  - name: parent_members
    description: >
      One row per parent, security and unbroken spell of membership, up to the last price date. It covers supplied
      parents too.
    data_tests:
      - indexbook.well_formed:
          name: parent_members_is_well_formed
          arguments:
            key: [parent_id, security_id, start_date]
    columns:
      - name: parent_id
        data_type: varchar
        description: The parent. Joins to `indexes` on index_id.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: start_date
        data_type: date
        description: It is a member from this close.
      - name: end_date
        data_type: date
        description: It leaves at this close, or takes another id. Null while it is a member.
