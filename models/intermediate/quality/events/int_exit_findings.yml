models:
  - name: int_exit_findings
    description: One row per merger or delisting that another exit, or the close of its day, contradicts.
