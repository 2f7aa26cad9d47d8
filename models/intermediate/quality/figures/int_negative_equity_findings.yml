models:
  - name: int_negative_equity_findings
    description: One row per review at which leverage leaves out the book ratio of a security.
