models:
  - name: int_parent_spells
    description: >
      One row per parent, security and unbroken spell on the parent's list, whether supplied or built by rule.
    columns:
      - name: valid_to
        description: The close at which it leaves, or 9999-12-31.

unit_tests:
  - name: a_parent_is_its_selection_less_that_of_another
    description: >
      1 is in mid until large takes it. 2 is selected twice running, which is one spell.
    model: int_parent_spells
    given:
      - {input: ref('int_supplied_spells'), rows: []}
      - input: ref('int_parent_rules')
        format: csv
        rows: |
          parent_id,less_parent_id
          mid,large
          large,
      - input: ref('int_parent_selected')
        format: csv
        rows: |
          parent_id,security_key,valid_from,valid_to
          mid,1,2024-05-31,2024-11-29
          mid,1,2024-11-29,9999-12-31
          mid,2,2024-05-31,2024-11-29
          mid,2,2024-11-29,9999-12-31
          large,1,2024-11-29,9999-12-31
    expect:
      format: csv
      rows: |
        parent_id,security_key,valid_from,valid_to
        mid,1,2024-05-31,2024-11-29
        mid,2,2024-05-31,9999-12-31
        large,1,2024-11-29,9999-12-31
