models:
  - name: int_correction_findings
    description: >
      One row per corrected table, and one per correction that changes nothing.
