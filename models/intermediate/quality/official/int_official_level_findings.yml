models:
  - name: int_official_level_findings
    config: {meta: {scope: index}}
    description: >
      One row per index whose official levels end too early, or give other returns than the computed ones.
