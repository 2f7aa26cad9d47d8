models:
  - name: int_blend_refusals
    description: One row per reason to refuse a blend. Any row stops the build.

unit_tests:
  - name: a_blend_needs_known_components_weights_that_sum_to_one_and_an_id_of_its_own
    description: The first blend is sound. Each of the others has one fault.
    model: int_blend_refusals
    given:
      - {input: ref('stg_derived_indexes'), rows: []}
      - input: ref('stg_blends')
        format: csv
        rows: |
          blend_id,component_id,weight
          sound,a,0.5
          sound,bonds,0.5
          b,nothing,1
          c,twice,1
          d,a,0.75
          a,bonds,1
      - input: ref('stg_external_levels')
        format: csv
        rows: |
          series_id
          bonds
          twice
      - input: ref('int_defined_indexes')
        format: csv
        rows: |
          index_id
          a
          twice
    expect:
      format: csv
      rows: |
        cause
        component_id nothing of b is neither an index nor a series in external_levels
        component_id twice of c is both an index and a series in external_levels
        "the weights of d sum to 0.75, not 1"
        blend_id a is also the id of an index
