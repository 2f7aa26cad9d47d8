models:
  - name: int_breach_findings
    config: {meta: {scope: index}}
    description: One row per breach of a limit that is open on the last day.
