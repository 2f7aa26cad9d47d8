models:
  - name: int_limit_findings
    config: {meta: {scope: index}}
    description: One row per limit that could not be applied, or had to give way.
