selectors:
  - name: everything
    description: What a bare command takes. The unit tests say nothing about your data, so they are left out.
    default: true
    definition:
      union:
        - {method: fqn, value: "*"}
        - {method: source, value: "*"}
        - exclude: [{method: resource_type, value: unit_test, indirect_selection: empty}]
  - name: unit_tests
    description: Each rule of the SQL, on a few fixed rows.
    definition: {method: resource_type, value: unit_test, indirect_selection: empty}

  # Each of these takes a system's marts with all that they are built from, and only the tests whose inputs it builds.
  - name: factor_indexes
    description: Reviews, levels and events.
    definition:
      union:
        - {method: path, value: models/marts/reviews, parents: true, indirect_selection: buildable}
        - {method: path, value: models/marts/levels, parents: true, indirect_selection: buildable}
        - {method: path, value: models/marts/events, parents: true, indirect_selection: buildable}
        - {method: path, value: models/marts/reference, parents: true, indirect_selection: buildable}
  - name: parents
    description: The parents that are built by rule, and every parent's members.
    definition: {method: path, value: models/marts/parents, parents: true, indirect_selection: buildable}
  - name: analytics
    description: Performance, risk history, exposures, attribution and blends.
    definition: {method: path, value: models/marts/analytics, parents: true, indirect_selection: buildable}
  - name: research
    description: Tests of the signals, each security's contribution, and costs.
    definition: {method: path, value: models/marts/research, parents: true, indirect_selection: buildable}
  - name: derived
    description: Derived indexes, with the levels that they are published among.
    definition:
      union:
        - {method: path, value: models/marts/derived, parents: true, indirect_selection: buildable}
        - {method: path, value: tests/rules/derived, parents: true, indirect_selection: buildable}
  - name: min_vol
    description: The minimum volatility reviews and their limits.
    definition:
      union:
        - {method: path, value: models/marts/min_vol, parents: true, indirect_selection: buildable}
        - {method: path, value: tests/rules/min_vol, parents: true, indirect_selection: buildable}
  - name: risk
    description: The risk benchmarks.
    definition: {method: path, value: models/marts/risk, parents: true, indirect_selection: buildable}
  - name: property
    description: The property price indicators.
    definition: {method: path, value: models/marts/property, parents: true, indirect_selection: buildable}
