models:
  - name: int_id_change_findings
    description: One row per change of id that other rows contradict, or that leaves a row out.
