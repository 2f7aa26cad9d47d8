models:
  - name: int_derived_spans
    config: {meta: {scope: index}}
    description: >
      One row per derived index whose underlying has levels, with the days on which it can start and must end.
