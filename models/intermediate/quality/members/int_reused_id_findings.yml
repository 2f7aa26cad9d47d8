models:
  - name: int_reused_id_findings
    description: One row per use of an id after its security has gone.
