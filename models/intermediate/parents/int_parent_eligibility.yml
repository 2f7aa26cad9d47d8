models:
  - name: int_parent_eligibility
    description: >
      The rows of int_parent_candidates, with the floors that each fails as a newcomer and as a current member.

unit_tests:
  - name: a_member_has_relief_and_a_halted_one_is_spared
    description: >
      The floor is 0.5, and 0.25 for a current member. 3 has no figure, and 4 is halted.
    model: int_parent_eligibility
    given:
      - input: ref('int_parent_candidates')
        format: csv
        rows: |
          parent_id,review_date,security_key,float_factor,is_halted
          p,2024-05-31,1,0.5,false
          p,2024-05-31,2,0.25,false
          p,2024-05-31,3,,false
          p,2024-05-31,4,0.125,true
      - input: ref('int_parent_floors')
        format: csv
        rows: |
          parent_id,floor,descriptor,minimum,member_minimum
          p,min_float_factor,float_factor,0.5,0.25
    expect:
      format: csv
      rows: |
        security_key,failed_floors_if_new,failed_floors_if_held
        1,,
        2,min_float_factor,
        3,min_float_factor,min_float_factor
        4,min_float_factor,
