models:
  - name: int_frequency_findings
    description: One row per spell in which the closes of a held security, or of the whole market, are not daily.
