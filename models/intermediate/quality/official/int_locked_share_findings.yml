models:
  - name: int_locked_share_findings
    description: One row per stored close, and per review's weights, that the locked shares no longer fit.
