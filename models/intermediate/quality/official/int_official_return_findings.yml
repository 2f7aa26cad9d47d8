models:
  - name: int_official_return_findings
    description: One row per index whose official returns are not the computed ones.
