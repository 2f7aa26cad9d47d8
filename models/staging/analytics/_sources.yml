sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: blends
        identifier: "{{ var('indexbook_blends_identifier', 'blends') }}"
        description: Fixed mixes of indexes and external series, rebalanced monthly.
        config:
          meta:
            system: analytics
            key: [blend_id, component_id]
            required_columns: [blend_id, component_id, weight]
            fractions: [weight]
            rules:
              - [weight, "weight > 0 and weight <= 1", "must be a fraction above 0 and at most 1 (0.6 is 60%)"]
        columns:
          - {name: blend_id, data_type: varchar, description: The blend.}
          - {name: component_id, data_type: varchar, description: "An index, a parent or an external series."}
          - {name: weight, data_type: double, description: A blend's weights sum to 1.}

      - name: external_levels
        identifier: "{{ var('indexbook_external_levels_identifier', 'external_levels') }}"
        description: Levels of series that are not built here, such as a bond index.
        config:
          meta:
            known_on: date
            system: analytics
            key: [series_id, date]
            required_columns: [series_id, date, level]
            rules:
              - [level, "level > 0", "must be above 0"]
        columns:
          - {name: series_id, data_type: varchar, description: The series.}
          - {name: date, data_type: date, description: The day of the level.}
          - {name: level, data_type: double, description: In US dollars.}
