models:
  - name: int_size_findings
    description: One row per member whose float market value is far beyond the rest of its parent.
